// Weight and time to a usable form, beside Lion, SurveyJS and a plain custom element. See docs/performance.md.
import { chromium } from '@playwright/test';
import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchOptions } from '../support/launchOptions';
import { widgetFixture } from '../compat/fixtures';
import { App } from '../support/App';
import globalSetup from '../support/globalSetup';
import { Site } from '../support/Site';
import { median } from './median';

const RUNS = Number(process.env.RUNS ?? 9);
const PEERS = process.env.PEERS?.split(',') ?? ['floor', 'lion', 'surveyjs'];
const SCENARIOS = [
  { title: 'Ready, 4 fields', fields: 4, throttled: false },
  { title: 'Ready, 4 fields, throttled', fields: 4, throttled: true },
  { title: 'Ready, 600 fields', fields: 600, throttled: false },
];

function signupWith(fields: number) {
  const widget = widgetFixture('signup.json');
  const { children } = widget.document.views[0];
  const repeat = (n) =>
    children.slice(1, 5).map((node) => ({
      ...node,
      id: node.id + n,
      props: { ...node.props, control: { ...node.props.control, name: node.id + n } },
    }));
  children.splice(1, 4, ...Array.from({ length: fields / 4 }, (_, index) => repeat(index || '')).flat());
  return widget;
}

const bundle = (peer: string) =>
  buildSync({
    entryPoints: [join(__dirname, `peers/${peer}.js`)],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    loader: { '.css': 'text' },
    legalComments: 'none',
  }).outputFiles[0].text;

/** Resolves just after the first frame in which the email field is laid out and enabled. */
const WATCH = `window.ready = new Promise((resolve) => {
  const find = (root) => {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
    for (let element; (element = walker.nextNode()); ) {
      const found = element.matches('input[type=email],input[name=email]') ? element : element.shadowRoot && find(element.shadowRoot);
      if (found) return found;
    }
  };
  const look = () => {
    const field = find(document);
    if (!field?.offsetWidth || field.disabled) return requestAnimationFrame(look);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now());
    port2.postMessage(0);
  };
  requestAnimationFrame(look);
})`;

async function coldLoad(browser, url: string, throttled: boolean): Promise<number> {
  const page = await browser.newPage();
  if (throttled) {
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', {
      offline: false,
      latency: 150,
      downloadThroughput: 200_000,
      uploadThroughput: 200_000,
    });
  }
  await page.addInitScript(WATCH);
  await page.goto(url);
  const time = await page.evaluate('window.ready');
  await page.close();
  return time;
}

async function main() {
  const cleanUp = await globalSetup();
  const [app, site] = [await new App().start(), await new Site().start()];
  const browser = await chromium.launch(launchOptions);
  try {
    const peers = Object.fromEntries(PEERS.map((peer) => [peer, bundle(peer)]));
    const table = {};
    for (const { title, fields, throttled } of SCENARIOS) {
      const id = await app.publish(signupWith(fields));
      const scripts = { ...peers, popsmith: await (await fetch(`${app.url}/embed/${id}.js`)).text() };
      // All come from one server with one compression, so that only the code differs.
      const entrants = Object.entries(scripts).map(([name, code]) => {
        const body = gzipSync(code, { level: 9 });
        const src = site.route(`/${name}/embed/${id}.js`, (_, response) =>
          response
            .writeHead(200, { 'content-type': 'text/javascript; charset=utf-8', 'content-encoding': 'gzip' })
            .end(body),
        );
        const url = site.route(`/${name}/${id}`, (_, response) =>
          response
            .writeHead(200, { 'content-type': 'text/html' })
            .end(`<!doctype html><body data-fields="${fields}"><script async src="${src}"></script>`),
        );
        return { name, url, bytes: body.length, times: [] as number[] };
      });
      for (let run = 0; run < RUNS; run++)
        for (const { url, times } of entrants) times.push(await coldLoad(browser, url, throttled));

      const medians = entrants.map(({ times }) => median(times));
      table[`gzip kB, ${fields} fields`] = Object.fromEntries(
        entrants.map(({ name, bytes }) => [name, (bytes / 1000).toFixed(2)]),
      );
      table[title] = Object.fromEntries(
        entrants.map(({ name }, index) => [
          name,
          `${medians[index].toFixed(0)} ms, ${(medians[index] / medians[0]).toFixed(2)}×`,
        ]),
      );
    }
    console.log(`Chromium ${browser.version()}, median of ${RUNS} cold loads`);
    console.table(table);
  } finally {
    await browser.close();
    await app.stop();
    site.stop();
    cleanUp();
  }
}

void main();
