import type { AbTest, KeptVariant, TestedVariant } from '@claspo/common/api/abTests';
import { api, widgetPath } from '@popsmith/ui/api';
import { confirmDialog, openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { html } from 'lit';
import { pageUrl } from '../shared/parts';
import { nameOf, winnerOf } from './verdict';

function confirmKeeping(test: AbTest, variant: TestedVariant): Promise<boolean> {
  const isSound = test.verdict.kind === 'alike' && !variant.isBehind;
  const outcome = t('Every visitor will get “{name}”, and it becomes the draft.', { name: nameOf(variant) });
  const isNamed = variant.name !== null;
  return confirmDialog({
    title: isNamed ? t('End the test?') : t('End the split?'),
    message: isSound ? outcome : `${outcome} ${t('The test has not shown it to be the better one.')}`,
    confirmLabel: isNamed ? t('End the test') : t('End the split'),
  });
}

/** Ends the test with this variant. The winner is kept at once, and any other after a question. */
export async function keepVariant(widgetId: string, test: AbTest, variant: TestedVariant): Promise<void> {
  if (variant !== winnerOf(test) && !(await confirmKeeping(test, variant))) return;
  const { setAside } = await api<KeptVariant>('POST', widgetPath(widgetId, '/tests/keep'), {
    release: variant.release,
  });
  const done = t('“{name}” is now the live release and the draft', { name: nameOf(variant) });
  if (!setAside.length) return toast(done);
  void openDialog({
    title: done,
    content: (close) => html`
      <p>${t('Edits that were never published are not lost. They wait in the editor as variants:')}</p>
      <ul>
        ${setAside.map(({ id, name }) => html`<li><a href="${pageUrl('editor', widgetId)}&variant=${id}">${name}</a></li>`)}
      </ul>
      <div class="actions"><button class="primary" autofocus @click=${() => close()}>${t('Done')}</button></div>
    `,
  });
}
