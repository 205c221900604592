import type { ControlOption, ControlProps } from './types';

export const sortedOptions = (control: ControlProps | undefined): ControlOption[] =>
  Object.values(control?.options ?? {}).sort((a, b) => (a.sort ?? 0) - (b.sort ?? 0));

/** What choosing the option submits. Trimmed and normalised, as every answer is. */
export const optionValue = (option: ControlOption): string =>
  `${option.exportId ?? ''}`.normalize().trim() || option.id;
