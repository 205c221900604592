import type { Widget } from '@claspo/common/document/types';
import { MERGE_TAG } from '@claspo/common/markup/answers';
import { textsIn } from './findMarkup';

const PREFIX = 'page.';

/** The values of the page that `{{page.NAME}}` shows, in any language. Formatting may begin or end inside a tag. */
export function findPageTags({ document, translations }: Widget): string[] {
  const names = [...textsIn([document.views, translations])]
    .filter(([text]) => text.includes('{'))
    .flatMap(([text]) => [...`${text} ${text.replace(/<[^<>]*>/g, '')}`.matchAll(MERGE_TAG)])
    .map(([, name = '']) => name.trim())
    .filter((name) => name.startsWith(PREFIX) && !name.includes('<'));
  return [...new Set(names)].map((name) => name.slice(PREFIX.length));
}
