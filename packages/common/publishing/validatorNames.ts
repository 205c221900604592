import type { BuiltComponent } from '../build/types';
import { escapeRegExp } from '../utils/escapeRegExp';

/** Where minified code writes a name without offering a validator: the default props, and an error key. */
const NOT_AN_OFFER = /\bvalidator:(\[[^\]]*\]|"[^"]*")|\berrorKey:[^,}]*/g;

/**
 * Whether a component that puts its validators together as it runs could have one of this name: its code holds the
 * whole name as a key, a member or a text.
 */
export function mayComputeValidator({ computesValidators, part }: BuiltComponent, name: string): boolean {
  if (computesValidators === false) return false;
  const word = escapeRegExp(name);
  const written = new RegExp(`[{,]${word}[:(,}]|\\.${word}(?![\\w$])|["'\`]${word}["'\`]`);
  return written.test(part.code.replace(NOT_AN_OFFER, ''));
}
