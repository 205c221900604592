import { optionValue, sortedOptions } from '../document/options';
import type { Form } from '../form/Form';
import { own, toArray } from '../utils/objects';

/** `{{name}}` or `{{name|fallback}}`. */
export const MERGE_TAG = /\{\{([^{}|]+)\|?([^{}]*)\}\}/g;

/** An answer as the visitor knows it: a choice by its label. */
export function answerTo(form: Form, name: string): string {
  const control = form.getControl(name.trim());
  const options = sortedOptions(control?.definition.control);
  // Either the answer or an option's id may be a number.
  return toArray(control?.available ? control.getParsedValue() : own(form.facts, name.trim()))
    .map((value) => options.find((option) => String(optionValue(option)) === String(value))?.label ?? value)
    .join(', ');
}
