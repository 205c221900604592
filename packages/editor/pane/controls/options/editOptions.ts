import { optionValue } from '@claspo/common/document/options';
import { parsePath, type PathLike } from '@claspo/common/document/propPath';
import type { ControlOption } from '@claspo/common/document/types';

/** The switch for alphabetical order, given its own path or that of the object which holds it. */
export function alphabeticPath(given: PathLike): string[] {
  const path = parsePath(given);
  return path.at(-1) === 'enabled' ? path : [...path, 'enabled'];
}

export const toStored = (options: ControlOption[]): Record<string, ControlOption> =>
  Object.fromEntries(options.map((option, sort) => [option.id, { ...option, sort }]));

/** Ids are never reused, or a new option would inherit the translations of one that was removed. */
export const newOption = (label: string): ControlOption => ({
  id: `option_${Math.random().toString(36).slice(2, 10)}`,
  label,
  exportId: label.trim(),
});

/**
 * An unpublished option submits its label, so that leads read well, until it is given a value of its own. While its label
 * is empty or another option's value, it submits its id: conditions follow the value, and must not end up on that option.
 */
export function relabel(option: ControlOption, label: string, options: ControlOption[]): ControlOption {
  const follows =
    option.exportId == null ? option.id.startsWith('option_') : ['', option.label.trim()].includes(option.exportId);
  if (!follows) return { ...option, label };
  // A stored option's id, which is its value unless it has another, may be a number.
  const isTaken = options.some((other) => other !== option && String(optionValue(other)) === label.trim());
  return { ...option, label, exportId: isTaken ? '' : label.trim() };
}
