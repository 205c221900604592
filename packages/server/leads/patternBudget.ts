import { compilePattern, type PatternTester } from '@claspo/common/validation/builtInRules';
import { createContext, Script } from 'node:vm';

/** Of processor time, for all the patterns of one submission. */
const BUDGET_MS = 100;

const sandbox = createContext({});
const script = new Script('pattern.test(text)');

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** A tester for one submission. A pattern that overruns the budget is stopped, and the answer does not match. */
export function patternsWithBudget(): PatternTester {
  let left = BUDGET_MS;
  return (pattern, text) => {
    // The time-out goes by the clock, so on a busy machine it can strike a harmless pattern. That one gets another try.
    while (left > 0) {
      const start = processorMs();
      try {
        Object.assign(sandbox, { pattern: compilePattern(pattern), text });
        return script.runInContext(sandbox, { timeout: Math.ceil(left) });
      } catch (error) {
        if ((error as { code?: string }).code != 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
      } finally {
        left -= processorMs() - start;
        sandbox.text = '';
      }
    }
    return false;
  };
}
