import { createRequire } from 'node:module';

/**
 * Loads a module when it is first needed, so that no command waits for another's libraries. Node's own `import()`
 * would pass by the hook that reads TypeScript.
 */
export const lazily = <Module>(from: string, path: string): Module => createRequire(from)(path) as Module;
