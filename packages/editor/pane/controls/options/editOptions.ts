import { optionValue } from '@claspo/common/document/options';
import type { ControlOption } from '@claspo/common/document/types';

export const toStored = (options: ControlOption[]): Record<string, ControlOption> =>
  Object.fromEntries(options.map((option, sort) => [option.id, { ...option, sort }]));

/** Ids are never reused, or a new option would inherit the translations of one that was removed. */
export const newOption = (label: string): ControlOption => ({
  id: `option_${Math.random().toString(36).slice(2, 10)}`,
  label,
  exportId: label.trim(),
});

/**
 * An option submits its label, so that leads read well, until it is given a value of its own or something
 * depends on the one it has.
 */
export function relabel(option: ControlOption, label: string, isInUse: (value: string) => boolean): ControlOption {
  const follows = option.exportId ? option.exportId == option.label.trim() : /^option_/.test(option.id);
  return follows && !isInUse(optionValue(option)) ? { ...option, label, exportId: label.trim() } : { ...option, label };
}
