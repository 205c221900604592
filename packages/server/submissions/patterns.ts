import { compilePattern, type PatternTester } from '@claspo/common/validation/builtInRules';
import { once } from 'node:events';
import { createContext, Script } from 'node:vm';
import { Worker } from 'node:worker_threads';

/** How long one try, and all the patterns of one submission, may hold up other requests. */
const TRY_MS = 2;
const AT_ONCE_MS = 10;

type Match = [pattern: string, text: string];

const sandbox = createContext({});
const script = new Script('matches = pattern.test(text)');

/** Answers nothing when the pattern needs longer. */
function testAtOnce(pattern: string, text: string): boolean | undefined {
  Object.assign(sandbox, { pattern: compilePattern(pattern), text, matches: undefined });
  // On a busy machine the time-out also strikes a harmless pattern, just before it starts or after it has ended.
  for (let tries = 0; tries < 2 && sandbox.matches === undefined; tries++) {
    try {
      script.runInContext(sandbox, { timeout: TRY_MS });
    } catch {
      // Out of time.
    }
  }
  sandbox.text = '';
  return sandbox.matches as boolean | undefined;
}

let worker: Worker | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();

async function askWorker(matches: Match[]): Promise<boolean[]> {
  // The flags of this process may name loaders, which the worker does not need.
  worker ??= new Worker(require.resolve('./patternWorker.js'), { execArgv: [] });
  const asked = worker;
  asked.ref();
  asked.postMessage(matches.map(([pattern, text]) => [compilePattern(pattern), text]));
  try {
    const [results] = (await once(asked, 'message')) as [boolean[]];
    return results;
  } catch (error) {
    worker = undefined;
    throw error;
  } finally {
    asked.unref();
  }
}

/** One submission at a time, so that slow patterns take one processor at most. */
function testAside(matches: Match[]): Promise<boolean[]> {
  const turn = lastTurn.then(() => askWorker(matches));
  lastTurn = turn.catch(() => {});
  return turn;
}

/**
 * Runs `check` with a tester that cannot stall the server. A pattern that does not finish at once counts as no match
 * and goes on in another thread; if it matches there after all, `check` runs again.
 */
export async function withPatterns<T>(check: (test: PatternTester) => Promise<T>): Promise<T> {
  const matched: Match[] = [];
  const unfinished: Match[] = [];
  let left = AT_ONCE_MS;
  const result = await check((pattern, text) => {
    const start = performance.now();
    const matches = left > 0 && !unfinished.length ? testAtOnce(pattern, text) : undefined;
    // Beyond its time-out, it was waiting for a processor.
    left -= Math.min(performance.now() - start, TRY_MS);
    if (matches === undefined) unfinished.push([pattern, text]);
    else if (matches) matched.push([pattern, text]);
    return !!matches;
  });
  const late = unfinished.length ? await testAside(unfinished) : [];
  if (!late.includes(true)) return result;
  const known = new Set(
    [...matched, ...unfinished.filter((_, index) => late[index])].map((one) => JSON.stringify(one)),
  );
  return check((...match) => known.has(JSON.stringify(match)));
}
