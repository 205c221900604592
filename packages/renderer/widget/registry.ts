import type { Gate } from '@claspo/common/conditions/Gate';
import type { ConditionFunction } from '@claspo/common/conditions/types';
import type { Checks } from '@claspo/common/validation/FieldChecker';
import type { Validator } from '@claspo/common/validation/types';
import type { applyStyles } from '../styles/applyStyles';
import type { applyTheme } from '../styles/applyTheme';

interface Registry extends Partial<Checks> {
  formats: Checks['formats'];
  applyStyles?: typeof applyStyles;
  applyTheme?: typeof applyTheme;
  validators: Record<string, Validator>;
  conditions: Record<string, ConditionFunction>;
  Gate?: typeof Gate;
}

/** What a release adds to the core because its widget needs it. Each release has a registry of its own. */
export const registry: Registry = { formats: {}, validators: {}, conditions: {} };
