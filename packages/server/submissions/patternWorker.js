// Answers whether each [pattern, text] of one submission matches. It leaves out those beyond the budget.
const { createContext, Script } = require('node:vm');
const { parentPort } = require('node:worker_threads');

const BUDGET_MS = 100;

const sandbox = createContext({});
const script = new Script(
  'for (const [pattern, text] of matches.slice(results.length)) results.push(pattern.test(text))',
);

function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

parentPort.on('message', (matches) => {
  const results = [];
  Object.assign(sandbox, { matches, results });
  // The time-out goes by the clock, so on a busy machine it can strike a harmless pattern. That one gets another try.
  const end = processorMs() + BUDGET_MS;
  for (let left = BUDGET_MS; left > 0 && results.length < matches.length; left = end - processorMs()) {
    try {
      script.runInContext(sandbox, { timeout: Math.ceil(left) });
    } catch {
      // Out of time.
    }
  }
  sandbox.matches = [];
  parentPort.postMessage(results);
});
