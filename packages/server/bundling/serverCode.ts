import type { ConditionFunction } from '@claspo/common/conditions/types';
import type { Migrations } from '@claspo/common/document/migrateNodes';
import type { FieldRules, Validator } from '@claspo/common/validation/types';
import { LRUCache } from 'lru-cache';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';

/** The exports of `BuiltComponent.serverCode`, or of `Build.rulesServerCode`. */
export interface ServerModule {
  rules?: FieldRules;
  migrations?: Migrations;
  validators?: Record<string, Validator>;
  conditions?: Record<string, ConditionFunction>;
}

const modules = new LRUCache<string, ServerModule>({
  max: 200,
  memoMethod(code) {
    const module = { exports: {} };
    const run = compileFunction(code, ['module', 'exports', 'require']) as (...values: unknown[]) => void;
    run(module, module.exports, createRequire(__filename));
    return module.exports;
  },
});

/** Runs code from the project's own build, which is trusted as the server is. No document holds code. */
export const loadServerCode = (code: string | undefined): ServerModule => (code ? modules.memo(code) : {});
