import type { VariantList } from '@claspo/common/api/abTests';
import { html } from 'lit';
import { api, widgetPath } from './api';
import { confirmDialog } from './dialog';
import { t } from './i18n/t';

/**
 * Asks before a deed that would end the widget's running test. Answers `undefined` where none runs. The server is
 * asked each time, since a test may have been started elsewhere.
 */
export async function confirmEndingTest(
  widgetId: string,
  outcome: string,
  confirmLabel: string,
): Promise<boolean | undefined> {
  const { running } = await api<VariantList>('GET', widgetPath(widgetId, '/variants'));
  if (!running) return undefined;
  return confirmDialog({
    title: t('End the running test?'),
    message: html`<div class="stack">
      <p>${outcome}</p>
      <p class="muted">${t('The test cannot go on afterwards. Its results so far stay under “A/B tests”.')}</p>
    </div>`,
    confirmLabel,
    danger: true,
  });
}
