import type { ControlProps } from '../document/types';
import { LONGEST_CHOICE, MOST_CHOICES, sourceOf } from './source';

export const DEFAULT_MAX_NEW = 10;
export const DEFAULT_MAX_NEW_LENGTH = 50;

const within = (given: unknown, usual: number, most: number): number =>
  typeof given === 'number' && given >= 1 ? Math.min(Math.floor(given), most) : usual;

/** How many options of their own a visitor may add, and how many characters each may have. */
export const newOptionLimits = ({
  allowNew,
  maxNew,
  maxNewLength,
}: ControlProps): { count: number; length: number } => ({
  count: allowNew ? within(maxNew, DEFAULT_MAX_NEW, MOST_CHOICES) : 0,
  length: within(maxNewLength, DEFAULT_MAX_NEW_LENGTH, LONGEST_CHOICE),
});

/** Whether an answer may be something other than the document's options. */
export const takesUnlisted = (control: ControlProps | undefined): boolean => !!(control?.allowNew || sourceOf(control));
