import { findJsonFault } from '@claspo/common/utils/findJsonFault';
import { HttpError } from './HttpError';

/** Far beyond the deepest document allowed, and well within what recursive code can walk. */
const MAX_NESTING = 256;

/** JSON starts with an ASCII character, so in UTF-16 without a byte-order mark one of its first two bytes is zero. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  if (first === 0xff || second === 0) return 'utf-16le';
  return 'utf-8';
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new HttpError(400, 'The JSON is not UTF-8 text. Save it as UTF-8 and try again.');
  }
}

function checkKeys(value: unknown, depth: number): void {
  if (!value || typeof value !== 'object') return;
  if (depth > MAX_NESTING)
    throw new HttpError(400, `The JSON is nested deeper than the limit of ${MAX_NESTING} levels.`, {
      limit: 'nesting',
    });
  for (const [key, child] of Object.entries(value)) {
    if (key === '__proto__' || (key === 'constructor' && Object.hasOwn(Object(child) as object, 'prototype')))
      throw new HttpError(400, `The JSON holds the key "${key}", which is not allowed.`);
    checkKeys(child, depth + 1);
  }
}

/** Reads JSON as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function parseJson(bytes: Uint8Array): unknown {
  const text = decode(bytes);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const { line, cause } = findJsonFault(text, error);
    throw new HttpError(400, `This is not valid JSON: ${line ? `in line ${line}, ` : ''}${cause}.`);
  }
  checkKeys(value, 1);
  return value;
}
