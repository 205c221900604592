import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { expect } from '@playwright/test';
import { freePort } from '../App';
import { tempDir } from '../cli';

/** WebKitGTK's WebDriver server, on a virtual screen of its own. */
export class WebKitDriver {
  #url = '';
  #processes: ChildProcess[] = [];

  async start() {
    const screen = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    this.#processes.push(screen);
    const [display] = await once(screen.stdout, 'data');

    const port = await freePort();
    const home = tempDir('webkit');
    const env = {
      ...process.env,
      DISPLAY: `:${String(display).trim()}`,
      GDK_BACKEND: 'x11',
      LANG: 'en_US.UTF-8',
      XDG_CACHE_HOME: home,
      XDG_DATA_HOME: home,
      // Without a graphics card, compositing takes most of a test's time.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    };
    this.#processes.push(spawn('WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' }));
    this.#url = `http://127.0.0.1:${port}`;
    await expect(() => this.send('GET', '/status')).toPass({ timeout: 60_000 });
    return this;
  }

  stop() {
    for (const child of this.#processes) child.kill();
  }

  async send(method: string, path: string, body?: object) {
    const response = await fetch(this.#url + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
}
