import { optionValue, sortedOptions } from '../document/options';
import type { Form } from '../form/Form';
import { isRecord, own, toArray } from '../utils/objects';

/** `{{name}}` or `{{name|fallback}}`. */
export const MERGE_TAG = /\{\{([^{}|]+)\|?([^{}]*)\}\}/g;

/** An answer as the visitor knows it: a choice by its label. `stay.end` is one part of an answer. */
export function answerTo(form: Form, name: string): string {
  const path = name.trim();
  const [, field = path, part] = (!form.getControl(path) && /^(.+)\.(.+)$/.exec(path)) || [];
  const control = form.getControl(field);
  // `{{prize.code}}` is a fact, even beside a field that is named `prize`.
  const fact = own(form.facts, path);
  if (!control?.available || (part && fact)) return fact ?? '';
  const whole = control.getParsedValue();
  const { describe, control: props } = control.definition;
  if (whole && describe && !part) return describe(whole);
  const parts = isRecord(whole) ? whole : undefined;
  const answer = part ? own(parts, part) : parts ? Object.values(parts).flat() : whole;
  const options = sortedOptions(props);
  // Either the answer or an option's id may be a number.
  return toArray(answer)
    .map((value) => options.find((option) => String(optionValue(option)) === String(value))?.label ?? value)
    .join(', ');
}
