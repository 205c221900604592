import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { toastError } from '@popsmith/ui/toast';
import { html, nothing } from 'lit';
import { Check, CloudOff, CloudUpload, TriangleAlert } from 'lucide';
import type { Autosave } from './Autosave';

export function saveState({ status }: Autosave): unknown {
  const [glyph, text] = (
    {
      saved: [Check, t('Saved')],
      saving: [CloudUpload, t('Saving…')],
      failed: [CloudOff, t('Not saved')],
      conflict: [TriangleAlert, t('Not saved')],
    } as const
  )[status];
  return html`<span class="save-state row" role="status" data-status=${status}
    >${icon(glyph, 14)}<span>${text}</span></span
  >`;
}

/** What went wrong with saving, and what can be done about it. */
export function saveBanner(autosave: Autosave): unknown {
  const resolve = (keep: 'mine' | 'theirs') => () => autosave.resolveConflict(keep).catch(toastError);
  if (autosave.status === 'failed')
    return html`<div class="banner notice danger" role="alert">
      <p>${t('Your changes are kept in this browser, and will be saved as soon as that works.')} ${autosave.reason}</p>
      <button @click=${() => autosave.saveQuietly()}>${t('Try now')}</button>
    </div>`;
  if (autosave.status !== 'conflict') return nothing;
  return html`<div class="banner notice warning" role="alert">
    <p>
      ${t('This widget was changed in another tab or by someone else. Your version is kept here and has overwritten nothing.')}
    </p>
    <button @click=${resolve('theirs')}>${t('Load the other version')}</button>
    <button @click=${resolve('mine')}>${t('Overwrite it with mine')}</button>
  </div>`;
}
