import { writeFileSync } from 'node:fs';
import { matchesOf, Tab, type Key, type Target } from './Tab';
import type { WebKitDriver } from './WebKitDriver';

/** WebDriver's names for keys. */
const KEYS: Record<Key, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Escape: '\uE00C',
  Space: ' ',
  ArrowUp: '\uE013',
  ArrowDown: '\uE015',
};

export class WebKitTab extends Tab {
  /** Each has a new browser, with empty storage. */
  static async open(driver: WebKitDriver, binary: string) {
    const { sessionId } = await driver.send('POST', '/session', {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } },
    });
    const tab = new WebKitTab(driver, sessionId);
    await tab.send('POST', '/window/rect', { width: 1280, height: 800 });
    return tab;
  }

  private constructor(
    private driver: WebKitDriver,
    private sessionId: string,
  ) {
    super();
  }

  /** Any WebDriver command of this session, such as `send('POST', '/back', {})`. */
  send(method: string, path: string, body?: object) {
    return this.driver.send(method, `/session/${this.sessionId}${path}`, body);
  }

  close() {
    return this.send('DELETE', '');
  }

  async goto(url: string) {
    await this.send('POST', '/url', { url });
  }

  protected run(expression: string) {
    return this.send('POST', '/execute/sync', { script: `return ${expression}`, args: [] });
  }

  clickAt(x: number, y: number) {
    return this.#act('pointer', [
      { type: 'pointerMove', x, y, duration: 0 },
      { type: 'pointerDown', button: 0 },
      { type: 'pointerUp', button: 0 },
    ]);
  }

  wheel(x: number, y: number, deltaY: number) {
    return this.#act('wheel', [{ type: 'scroll', x, y, deltaX: 0, deltaY }]);
  }

  type(text: string) {
    const strokes = [...text].flatMap((value) => [
      { type: 'keyDown', value },
      { type: 'keyUp', value },
    ]);
    return this.#act('key', strokes);
  }

  press(key: Key) {
    return this.type(KEYS[key]);
  }

  async attach(target: Target, path: string) {
    const [input] = Object.values(await this.run(`${matchesOf(target)}[0]`));
    await this.send('POST', `/element/${input}/value`, { text: path });
  }

  async screenshot(path: string) {
    writeFileSync(path, await this.send('GET', '/screenshot'), 'base64');
  }

  async #act(type: string, actions: object[]) {
    await this.send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  }
}
