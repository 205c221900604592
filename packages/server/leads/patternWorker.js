// Answers whether each [pattern, text] of one submission matches. One that overruns the budget does not.
const { createContext, Script } = require('node:vm');
const { parentPort } = require('node:worker_threads');

const BUDGET_MS = 100;

const sandbox = createContext({});
const script = new Script('pattern.test(text)');

function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

parentPort.on('message', (matches) => {
  const end = processorMs() + BUDGET_MS;
  const test = ([pattern, text]) => {
    Object.assign(sandbox, { pattern, text });
    // The time-out goes by the clock, so on a busy machine it can strike a harmless pattern. That one gets another try.
    for (let left; (left = end - processorMs()) > 0;) {
      try {
        return script.runInContext(sandbox, { timeout: Math.ceil(left) });
      } catch (error) {
        if (error.code != 'ERR_SCRIPT_EXECUTION_TIMEOUT') break;
      }
    }
    return false;
  };
  parentPort.postMessage(matches.map(test));
  sandbox.text = '';
});
