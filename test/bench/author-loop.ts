// From saving a file to seeing it on the canvas, and how a cold build grows with the number of components.
import { chromium } from '@playwright/test';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readFiles, TEMPLATES } from '../../packages/cli/scaffold/files';
import { launchOptions } from '../support/launchOptions';
import { App } from '../support/App';
import { build, tempDir, writeFiles } from '../support/cli';
import { EditorPage } from '../support/EditorPage';
import { projectOf, readOutput } from '../support/projects';
import { formOf, node } from '../support/widgets';
import { median } from './median';

const SAVES = Number(process.env.SAVES ?? 15);
const [FEW, MANY] = (process.env.SIZES ?? '30,300').split(',').map(Number);

/** What `popsmith new` writes, fields and plain components in turn. */
function components(count: number) {
  const files = {};
  for (let n = 0; n < count; n++) {
    const fill = (text: string) => text.replaceAll('Sample', `Item${n}`).replaceAll('sample', `item${n}`);
    for (const [path, text] of Object.entries(readFiles(join(TEMPLATES, n % 2 ? 'input' : 'plain')))) {
      files[`components/Item${n}Component/${fill(path)}`] = fill(text);
    }
  }
  return files;
}

async function timed(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The whole command, from an empty cache, with the runtime and the pages but no built-ins. */
async function timeBuilds(count: number) {
  const project = projectOf(components(count));
  const env = { POPSMITH_CACHE_DIR: tempDir('cache') };
  return {
    cold: await timed(() => build(project, env)),
    unchanged: await timed(() => build(project, env)),
    project,
    env,
  };
}

/** With every built-in beside the project's own. The clock stops at the frame that paints the new text. */
async function timeSaves({ project, env }: Awaited<ReturnType<typeof timeBuilds>>) {
  writeFiles(project, { 'claspo.config.js': 'module.exports = {};' });
  const app = await new App({ project, command: 'dev', env }).start();
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage();
    const editor = await new EditorPage(page, app).open(formOf([node('Item0Component'), node('Item1Component')]));
    const file = 'components/Item0Component/Item0Component.ts';
    const source = readOutput(project, file);
    const times: number[] = [];
    for (let n = 0; n < SAVES; n++) {
      await sleep(1500);
      const word = `Save ${n}`;
      const show = `this.getRootElement().append(h('p', {}, '${word}')); requestAnimationFrame(() => console.log('${word}'));`;
      const painted = page.waitForEvent('console', (message) => message.text() === word);
      times.push(
        await timed(() => {
          writeFiles(project, { [file]: source.replace('super.connectedCallback();', `$& ${show}`) });
          return painted;
        }),
      );
      await editor.canvas.getByText(word).waitFor();
    }
    return { first: times[0], typical: median(times), slowest: Math.max(...times) };
  } finally {
    await browser.close();
    await app.stop();
  }
}

async function main() {
  const scratch = tempDir('popsmith-bench');
  process.env.POPSMITH_TEST_TMP = scratch;
  const seconds = (ms: number) => `${(ms / 1000).toFixed(2)} s`;
  try {
    console.log('| Components | Cold build | Unchanged | Save to canvas: median | First | Slowest |');
    console.log('| --: | --: | --: | --: | --: | --: |');
    const colds: number[] = [];
    for (const count of [FEW, MANY]) {
      const builds = await timeBuilds(count);
      const { typical, first, slowest } = await timeSaves(builds);
      colds.push(builds.cold);
      console.log(
        `| ${count} | ${[builds.cold, builds.unchanged, typical, first, slowest].map(seconds).join(' | ')} |`,
      );
    }
    console.log(`\nA cold build at ${MANY} takes ${(colds[1] / colds[0]).toFixed(1)} times one at ${FEW}.`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

void main();
