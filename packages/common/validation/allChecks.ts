import { checkBuiltInRules } from './builtInRules';
import type { Checks } from './FieldChecker';
import { FORMATS } from './formats';
import { runCustomChecks } from './runCustomChecks';

/** For everything but a release, which carries only the checks that its widget needs. */
export const ALL_CHECKS: Checks = { formats: FORMATS, checkBuiltInRules, runCustomChecks };
