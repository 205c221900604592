// The editor's first load, and what a keystroke and a drag cost at 50 and at 500 nodes.
// Usage: npx tsx test/bench/editor.ts [repeats]. POPSMITH_TEST_BUILD names a build to reuse.
import { chromium, type Page } from '@playwright/test';
import { rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import sample from '../../examples/templates/newsletter.json';
import { launchOptions } from '../support/launchOptions';
import { App } from '../support/App';
import { build, REPO, tempDir } from '../support/cli';
import { box, EditorPage, pointIn, words } from '../support/EditorPage';
import { field, widgetOf } from '../support/widgets';
import { median } from './median';

const REPEATS = Number(process.argv[2] ?? 15);
const FRAME_MS = 16;
const FIRST_LOAD_KB = 282;

/** One view of containers, each with five texts and four fields. */
function widgetOfSize(nodes: number) {
  const group = (at: number) => Array.from({ length: 9 }, (_, index) => (index % 2 ? field : words)(`n${at}_${index}`));
  return widgetOf([
    box(
      'view',
      Array.from({ length: nodes / 10 }, (_, at) => box(`g${at}`, group(at))),
    ),
  ]);
}

/** All that the page and its canvas fetch until the sample widget shows and a component's pane is open. */
async function firstLoadKb(page: Page, app: App) {
  const urls = new Set<string>();
  page.on('request', (request) => request.url().startsWith(app.url) && urls.add(request.url()));
  const editor = await new EditorPage(page, app).open(sample);
  await editor.canvas.getByRole('heading').first().click();
  await page.waitForLoadState('networkidle');
  let bytes = 0;
  for (const url of urls) bytes += gzipSync(await (await page.request.get(url)).body()).length;
  await page.close();
  return { kB: bytes / 1000, requests: urls.size };
}

/** Processor time of the page's main thread for real input and the frame that shows it: script, style, layout and paint. */
async function stopwatch(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async () => {
    await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
  return async (times: number[], input: () => Promise<unknown>) => {
    const before = await read();
    await input();
    times.push((await read()) - before);
  };
}

async function measure(page: Page, app: App, nodes: number) {
  const editor = await new EditorPage(page, app).open(widgetOfSize(nodes));
  const time = await stopwatch(page);
  const times = { keystroke: [], 'drag: start': [], 'drag: move': [], 'drag: drop': [] };

  await editor.node('n0_0').click();
  await editor.pane.getByRole('textbox').first().click();
  for (let count = 0; count < REPEATS * 2; count++)
    await time(times.keystroke, () => page.keyboard.press(count % 2 ? 'Backspace' : 'a'));

  for (let count = 0; count < REPEATS; count++) {
    await editor.saved();
    const [from, to] = [
      await pointIn(editor.node('n0_0')),
      await pointIn(editor.node('n0_4'), 0.5, count % 2 ? 0.2 : 0.8),
    ];
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await time(times['drag: start'], () => page.mouse.move(from.x, from.y + 8));
    for (const part of [0.3, 0.6, 1])
      await time(times['drag: move'], () => page.mouse.move(to.x, from.y + (to.y - from.y) * part));
    await time(times['drag: drop'], () => page.mouse.up());
  }
  await page.close();
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

async function main() {
  const scratch = tempDir('popsmith-bench');
  process.env.POPSMITH_TEST_TMP = scratch;
  if (!process.env.POPSMITH_TEST_BUILD) {
    process.env.POPSMITH_TEST_BUILD = tempDir('build');
    await build(REPO, { POPSMITH_BUILD_DIR: process.env.POPSMITH_TEST_BUILD });
  }
  const app = await new App().start();
  const browser = await chromium.launch(launchOptions);
  try {
    const { kB, requests } = await firstLoadKb(await browser.newPage(), app);
    console.log(`First load: ${kB.toFixed(1)} kB gzip in ${requests} requests (at most ${FIRST_LOAD_KB})`);
    const small = await measure(await browser.newPage(), app, 50);
    const large = await measure(await browser.newPage(), app, 500);
    const rows = Object.keys(small).map((input) => ({
      input,
      '50 nodes, ms': +small[input].toFixed(1),
      '500 nodes, ms': +large[input].toFixed(1),
      holds: large[input] <= FRAME_MS || large[input] <= 2 * small[input],
    }));
    console.table(rows);
    if (kB > FIRST_LOAD_KB || rows.some(({ holds }) => !holds)) process.exitCode = 1;
  } finally {
    await browser.close();
    await app.stop();
    rmSync(scratch, { recursive: true, force: true });
  }
}

void main();
