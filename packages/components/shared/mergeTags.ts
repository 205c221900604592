import type { Form } from '@claspo/common/form/Form';
import { answerTo, MERGE_TAG } from '@claspo/common/markup/answers';

/**
 * Fills `{{name}}` and `{{name|fallback}}` in a string of markup. Answers are escaped, so they stay text. Plain text
 * stays plain for "Mary Ann O'Neil", since an entity would need the sanitiser, which some browsers have yet to fetch.
 */
export const mergeTags = (html: string, form: Form): string =>
  html.replace(
    MERGE_TAG,
    (_, name: string, fallback: string) =>
      answerTo(form, name).replace(
        /</.test(html) ? /[&<>"'\s]/g : /[&<]/g,
        (character) => `&#${character.charCodeAt(0)};`,
      ) || fallback.trim(),
  );
