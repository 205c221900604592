// Opens and destroys a popup many times, and fails unless memory stays flat. Usage: tsx test/bench/memory.ts [rounds]
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/launchOptions';
import { App } from '../support/App';
import { signUpForm } from '../support/embedding';
import globalSetup from '../support/globalSetup';
import { Site } from '../support/Site';

const ROUNDS = Number(process.argv[2] ?? 200);
/** Lets the engine's caches fill, which is growth but no leak. */
const WARM_UP = 50;
/** Far below what one leaked widget holds. */
const BYTES_A_ROUND = 200;

async function main() {
  const cleanUp = await globalSetup();
  const app = await new App().start();
  const site = await new Site().start();
  // Machine code for functions that have grown hot is on the heap too, and goes on arriving for a thousand rounds.
  const browser = await chromium.launch({ ...launchOptions, args: [...launchOptions.args, '--js-flags=--jitless'] });
  try {
    const id = await app.publish(signUpForm({ layout: 'DETACHED', display: { triggers: [{ type: 'manual' }] } }));
    const page = await browser.newPage();
    await page.goto(site.page(app.snippet(id)));
    const devTools = await page.context().newCDPSession(page);

    const measureAfter = async (rounds: number) => {
      await page.evaluate(`(async () => {
        for (let round = 0; round < ${rounds}; round++) {
          await new Promise((shown) => { const off = Popsmith.on('shown', () => shown(off())); Popsmith.open('${id}'); });
          await new Promise(requestAnimationFrame);
          Popsmith.destroy('${id}');
        }
        await new Promise((done) => setTimeout(done, 1000));
      })()`);
      for (let pass = 0; pass < 3; pass++) await devTools.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners: listeners } = await devTools.send('Memory.getDOMCounters');
      return { heapBytes: (await devTools.send('Runtime.getHeapUsage')).usedSize, nodes, listeners };
    };

    const before = await measureAfter(WARM_UP);
    const after = await measureAfter(ROUNDS);
    console.table({ [`after ${WARM_UP} warm-up rounds`]: before, [`after ${ROUNDS} more`]: after });
    const growth = Math.round((after.heapBytes - before.heapBytes) / ROUNDS);
    const flat = growth < BYTES_A_ROUND && after.nodes <= before.nodes && after.listeners <= before.listeners;
    console.log(`${flat ? 'Flat' : 'NOT FLAT'}: ${growth} heap bytes a round`);
    if (!flat) process.exitCode = 1;
  } finally {
    await browser.close();
    site.stop();
    await app.stop();
    cleanUp();
  }
}

void main();
