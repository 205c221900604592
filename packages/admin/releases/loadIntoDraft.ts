import type { ReleaseSummary } from '@claspo/common/api/types';
import { api, ApiError, widgetPath } from '@popsmith/ui/api';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';

/** Makes a release the draft, and asks first where that would lose work. Answers whether it was loaded. */
export async function loadIntoDraft(widgetId: string, { id, number }: ReleaseSummary): Promise<boolean> {
  const load = (body: object): Promise<unknown> => api('POST', widgetPath(widgetId, `/releases/${id}/load`), body);
  try {
    await load({});
    return true;
  } catch (error) {
    const refusal: { hasUnpublishedChanges?: boolean; revision?: number } =
      error instanceof ApiError ? error.problem : {};
    if (!refusal.hasUnpublishedChanges) throw error;
    const confirmed = await confirmDialog({
      title: t('Replace the draft with release {number}?', { number }),
      message: t(
        'The draft has changes that were never published, and they will be lost. What visitors see stays as it is.',
      ),
      confirmLabel: t('Replace the draft'),
      danger: true,
    });
    if (confirmed) await load({ replaceChanges: true, revision: refusal.revision });
    return confirmed;
  }
}
