import type { Widget } from '@claspo/common/document/types';
import { isRecord } from '@claspo/common/utils/objects';
import type { LoadedWidget } from '../config';

export function withoutIdentity(loaded: LoadedWidget): Widget {
  const widget = { ...loaded };
  delete widget.id;
  delete widget.revision;
  return widget;
}

const sortKeys = (_: string, value: unknown): unknown =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

const fingerprint = ({
  name,
  layout,
  language,
  document,
  translations = {},
  display = {},
  mail = {},
  leads = {},
}: Widget): string => JSON.stringify([name, layout, language, document, translations, display, mail, leads], sortKeys);

/** Compares what a marketer can edit; a server may reorder keys and add its own. */
export const sameContent = (a: Widget, b: Widget): boolean => fingerprint(a) === fingerprint(b);
