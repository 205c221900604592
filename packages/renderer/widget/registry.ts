import type { Gate } from '@claspo/common/conditions/Gate';
import type { ConditionFunction } from '@claspo/common/conditions/types';
import type { Format, Validator } from '@claspo/common/validation/types';

interface Registry {
  formats: Record<string, Format>;
  validators: Record<string, Validator>;
  conditions: Record<string, ConditionFunction>;
  Gate?: typeof Gate;
}

/** What a release adds to the core because its widget needs it. Each release has a registry of its own. */
export const registry: Registry = { formats: {}, validators: {}, conditions: {} };
