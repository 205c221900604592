import { isRecord } from '../utils/objects';

/** Answers what a value must be, where it is not that. */
export type Check = (value: unknown) => string | false;

export const isText = (value: unknown): boolean => typeof value === 'string' && !!value.trim();
export const flag: Check = (value) => typeof value !== 'boolean' && 'true or false';
export const text: Check = (value) => typeof value !== 'string' && 'text';
export const record: Check = (value) => !isRecord(value) && 'an object';
export const patterns: Check = (value) =>
  !(Array.isArray(value) && value.every(isText)) && 'a list of patterns, none empty';
export const oneOf =
  (...choices: string[]): Check =>
  (value) =>
    !choices.includes(value as string) && `one of ${choices.join(', ')}`;
export const between =
  (min: number, max: number): Check =>
  (value) =>
    !(typeof value === 'number' && value >= min && value <= max) && `a number from ${min} to ${max}`;

/** Both add what they find to the problems of a widget. */
export interface Checker {
  check: (path: string, value: unknown, rule: Check) => void;
  /** Checks the keys that are set, and answers them. */
  checkKeys: (path: string, value: unknown, rules: Record<string, Check>) => Record<string, unknown>;
}
