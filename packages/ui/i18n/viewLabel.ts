import { own } from '@claspo/common/utils/objects';
import { t } from './t';

/** What a marketer calls a view. Claspo's documents hold a key where its name belongs. */
export function viewLabel({ label }: { label?: string | null }, index: number): string {
  const kind = /^DOCUMENT_VIEW_TYPE_(\w+)$/.exec(label ?? '')?.[1];
  const known = { DEFAULT: t('Form'), SUCCESS: t('Success'), SUBSCRIBED: t('Already subscribed'), ERROR: t('Error') };
  return (kind ? own(known, kind) : label) || t('View {number}', { number: index + 1 });
}
