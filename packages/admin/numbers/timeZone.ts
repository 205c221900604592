import type { TimeZoneSetting } from '@claspo/common/api/numbers';
import { api } from '@popsmith/ui/api';
import { openDialog } from '@popsmith/ui/dialog';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { css, html } from 'lit';
import { action } from '../shared/action';
import { currentActor } from '../shared/session';

/** Chrome still gives these zones the names that their cities have left behind. */
const RENAMED: Record<string, string> = {
  'Africa/Asmera': 'Africa/Asmara',
  'America/Godthab': 'America/Nuuk',
  'Asia/Calcutta': 'Asia/Kolkata',
  'Asia/Katmandu': 'Asia/Kathmandu',
  'Asia/Rangoon': 'Asia/Yangon',
  'Asia/Saigon': 'Asia/Ho_Chi_Minh',
  'Atlantic/Faeroe': 'Atlantic/Faroe',
  'Europe/Kiev': 'Europe/Kyiv',
  'Pacific/Enderbury': 'Pacific/Kanton',
  'Pacific/Ponape': 'Pacific/Pohnpei',
  'Pacific/Truk': 'Pacific/Chuuk',
};

const modern = (timeZone: string): string => RENAMED[timeZone] ?? timeZone;

const browserZone = (): string => modern(new Intl.DateTimeFormat().resolvedOptions().timeZone);

const saveZone = (timeZone: string): Promise<unknown> => api('PUT', '/api/time-zone', { timeZone });

/** Fetches numbers. Until a time zone is set, the browser of the first owner who looks at them sets its own. */
export async function inOwnersZone<Answer extends TimeZoneSetting>(path: string): Promise<Answer> {
  const answer = await api<Answer>('GET', path);
  const zone = browserZone();
  // A browser that hides where it is says UTC, and must not settle the matter.
  if (answer.isChosen || currentActor()?.role !== 'owner' || zone === 'UTC') return answer;
  return saveZone(zone).then(
    () => api<Answer>('GET', path),
    () => answer,
  );
}

/** As "America/New York (GMT-5)". */
export function zoneName(timeZone: string): string {
  const name = modern(timeZone).replaceAll('_', ' ');
  if (timeZone === 'UTC') return name;
  try {
    const parts = new Intl.DateTimeFormat(editorLanguage(), { timeZone, timeZoneName: 'shortOffset' }).formatToParts();
    return `${name} (${parts.find(({ type }) => type === 'timeZoneName')?.value})`;
  } catch {
    // The server knows a zone that this browser does not.
    return name;
  }
}

/** Answers whether a time zone was saved. */
export async function chooseTimeZone(stored: string): Promise<boolean> {
  const current = modern(stored);
  const others = [...new Set([current, 'UTC', ...Intl.supportedValuesOf('timeZone').map(modern)])].sort();
  const zones = [...new Set([browserZone(), ...others])].map((zone) => ({ zone, name: zoneName(zone) }));
  let chosen = current;
  const isSaved = await openDialog<boolean>({
    title: t('Time zone'),
    styles: css`
      .hint {
        margin-top: 10px;
      }
    `,
    content: (close) => html`
      <form @submit=${action(() => saveZone(chosen).then(() => close(true)))}>
        <label class="field">
          <span class="label">${t('A day starts at midnight in')}</span>
          <select autofocus @change=${(event: Event) => (chosen = (event.target as HTMLSelectElement).value)}>
            ${zones.map(({ zone, name }) => html`<option value=${zone} ?selected=${zone === current}>${name}</option>`)}
          </select>
        </label>
        <p class="hint">${t('This holds for all widgets and the whole team. Past days are worked out anew.')}</p>
        <div class="actions">
          <button type="button" @click=${() => close()}>${t('Cancel')}</button>
          <button class="primary">${t('Save')}</button>
        </div>
      </form>
    `,
  });
  return !!isSaved;
}
