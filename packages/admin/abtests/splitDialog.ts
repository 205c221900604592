import type { Publication, ReleaseSummary } from '@claspo/common/api/types';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { css, html, type TemplateResult } from 'lit';
import { formatRate, formatTime } from '../shared/format';

export interface Split {
  releases: [string, string];
  /** The part of the traffic that the second release gets, from 0 to 1. */
  share: number;
}

const styles = css`
  input[type='range'] {
    width: 100%;
    height: 24px;
    margin: 0;
  }
`;

/** Asks which two releases share the traffic, and how. Needs at least two. */
export function splitDialog(releases: ReleaseSummary[], publication: Publication): Promise<Split | undefined> {
  const first = publication.release ?? '';
  const running = publication.split?.variants[1];
  const second = running?.release ?? releases.find(({ id }) => id !== first)?.id ?? '';
  const split: Split = { releases: [first, second], share: running?.share ?? 0.5 };

  return openDialog<Split>({
    title: t('Split traffic'),
    styles,
    content(close, refresh) {
      const isSame = split.releases[0] === split.releases[1];
      const shares = t('{a} see A, {b} see B', { a: formatRate(1 - split.share), b: formatRate(split.share) });
      const onInput = (apply: (value: string) => unknown) => (event: Event) => {
        apply((event.target as HTMLInputElement).value);
        refresh();
      };
      const choice = (label: string, side: 0 | 1): TemplateResult => html`
        <div class="field">
          <label class="label" for="side-${side}">${label}</label>
          <select id="side-${side}" @change=${onInput((id) => (split.releases[side] = id))}>
            ${releases.map(
              ({ id, number, createdAt }) =>
                html`<option value=${id} ?selected=${id === split.releases[side]}>
                  ${t('Release {number}', { number })} · ${formatTime(createdAt)}
                </option>`,
            )}
          </select>
        </div>
      `;
      return html`
        <div class="stack">
          <p class="muted">${t('Each visitor gets one of two releases, and keeps it. Publishing ends the split.')}</p>
          ${choice(t('Variant A'), 0)} ${choice(t('Variant B'), 1)}
          <div class="field">
            <label class="label" for="share">${t('Share of variant B')}</label>
            <input
              id="share"
              type="range"
              min="5"
              max="95"
              step="5"
              value=${Math.round(split.share * 100)}
              aria-valuetext=${shares}
              @input=${onInput((percent) => (split.share = Number(percent) / 100))}
            />
            <p class="hint">${shares}</p>
          </div>
          <p class="error" role="alert">${isSame ? t('Choose two different releases.') : ''}</p>
        </div>
        <div class="actions">
          <button @click=${() => close()}>${t('Cancel')}</button>
          <button class="primary" ?disabled=${isSame} @click=${() => close(split)}>${t('Start the split')}</button>
        </div>
      `;
    },
  });
}
