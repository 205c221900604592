import { optionValue, sortedOptions } from '@claspo/common/document/options';
import type { Form } from '@claspo/common/form/Form';
import { toArray } from '@claspo/common/utils/objects';

/** An answer as the visitor knows it: a choice by its label. */
function answerTo(form: Form, name: string): string {
  const control = form.getControl(name);
  const options = sortedOptions(control?.definition.control);
  // Either the answer or an option's id may be a number.
  return toArray(control?.available ? control.getParsedValue() : null)
    .map((value) => options.find((option) => String(optionValue(option)) === String(value))?.label ?? value)
    .join(', ');
}

/**
 * Fills `{{name}}` and `{{name|fallback}}` in markup. Answers are escaped, so they stay text. Plain text stays plain
 * for "Mary Ann O'Neil", since an entity would need the sanitiser, which some browsers have yet to fetch.
 */
export const mergeTags = (html: string, form: Form): string =>
  html.replace(
    /\{\{([^{}|]+)\|?([^{}]*)\}\}/g,
    (_, name: string, fallback: string) =>
      answerTo(form, name.trim()).replace(
        /</.test(html) ? /[&<>"'\s]/g : /[&<]/g,
        (character) => `&#${character.charCodeAt(0)};`,
      ) || fallback.trim(),
  );
