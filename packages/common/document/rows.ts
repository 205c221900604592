import { optionValue, sortedOptions } from './options';
import type { ControlOption, ControlProps } from './types';

/** One question of a matrix. */
export interface Row extends ControlOption {
  required?: boolean;
}

/** They are `control.rows.options`, and so are taken whole and not merged with the manifest's, as all options are. */
export const sortedRows = (control: ControlProps | undefined): Row[] =>
  sortedOptions(control?.rows as ControlProps | undefined);

/** A row's key in the answer. It has no dot, since a path's last dot is where the part's name begins. */
export const rowName = (row: Row): string => String(optionValue(row)).replace(/\./g, '_');
