// axe's own Playwright package does the same, but opens a second page for each run, which triples the cost.
import type { Frame, Page } from '@playwright/test';
import type axeCore from 'axe-core';
import { readFileSync } from 'node:fs';

declare const axe: typeof axeCore;

const SOURCE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');
const OPTIONS = { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] };

/** The results of a frame, followed by those of each frame within it. */
async function checkFrame(frame: Frame, context: axeCore.ContextSpec): Promise<axeCore.PartialResults> {
  if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(SOURCE);
  // Results travel as JSON, since Playwright is slow to copy large objects.
  const { result, inner } = await frame.evaluate(
    async ([context, options]) => ({
      inner: axe.utils.getFrameContexts(context, options),
      result: JSON.stringify(await axe.runPartial(context, options)),
    }),
    [context, OPTIONS] as const,
  );
  const results: axeCore.PartialResults = [JSON.parse(result)];
  for (const { frameSelector, frameContext } of inner) {
    const element = await frame.evaluateHandle((selector) => axe.utils.shadowSelect(selector), frameSelector);
    const innerFrame = await element.asElement()?.contentFrame();
    results.push(...(innerFrame ? await checkFrame(innerFrame, frameContext) : [null]));
  }
  return results;
}

/** What breaks WCAG 2.2 AA in the page and its frames. */
export async function findViolations(page: Page) {
  const results = await checkFrame(page.mainFrame(), { exclude: [] });
  return page.evaluate(
    async ([json, options]) => {
      const { violations } = await axe.finishRun(JSON.parse(json), { ...options, resultTypes: ['violations'] });
      return violations.map(({ id, nodes }) => ({
        id,
        nodes: nodes.map(({ html, failureSummary }) => `${html}\n${failureSummary}`),
      }));
    },
    [JSON.stringify(results), OPTIONS] as const,
  );
}
