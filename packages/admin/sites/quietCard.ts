import type { Site } from '@claspo/common/api/sites';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { sitesApi } from '@popsmith/ui/sites/sitesApi';
import { toast, toastError } from '@popsmith/ui/toast';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { cardHeader } from '../shared/parts';
import { canEdit } from '../shared/session';

const [MINUTE, HOUR] = [60, 3600];
const OFFERED = [0, 10, 30, MINUTE, 2 * MINUTE, 5 * MINUTE, 10 * MINUTE, 30 * MINUTE, HOUR, 6 * HOUR, 24 * HOUR];

function formatInterval(seconds: number): string {
  if (!seconds) return t('No interval');
  const inUnit = (unit: string, size: number): string =>
    (seconds / size).toLocaleString(editorLanguage(), { style: 'unit', unit, unitDisplay: 'long' });
  if (seconds % HOUR === 0) return inUnit('hour', HOUR);
  return seconds % MINUTE === 0 ? inUnit('minute', MINUTE) : inUnit('second', 1);
}

export function quietCard({ id, quietSeconds }: Site, reload: () => Promise<void>): TemplateResult {
  const save = async ({ target }: Event): Promise<void> => {
    await sitesApi
      .change(id, { quietSeconds: Number((target as HTMLSelectElement).value) })
      .then(() => toast(t('Saved')), toastError);
    await reload();
  };
  // The API may have set an interval that is not offered here.
  const choices = [...new Set([...OFFERED, quietSeconds])].sort((a, b) => a - b);
  const select = html`<select aria-label=${t('Quiet interval')} ?disabled=${!canEdit()} @change=${save}>
    ${choices.map(
      (seconds) =>
        html`<option value=${seconds} .selected=${live(seconds === quietSeconds)}>${formatInterval(seconds)}</option>`,
    )}
  </select>`;
  const about = t(
    'After a popup, a box or a bar that covers the page, the next one waits this long, also on later pages. What a visitor opens by a press never waits.',
  );
  return html`<section class="card">${cardHeader(t('Quiet interval'), about, select)}</section>`;
}
