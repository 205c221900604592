import type { CodesAdded } from '@claspo/common/prizes/types';
import { css, html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { Plus } from 'lucide';
import { confirmDialog, openDialog } from '../dialog';
import { editorLanguage, t } from '../i18n/t';
import { icon } from '../icon';
import { messageOf } from '../messageOf';
import { toast } from '../toast';
import { chanceBar, chanceBarStyles } from './chanceBar';
import { colorOf, formatPercent, sumOf } from './chances';
import { PoolDraft, type DraftFault } from './PoolDraft';
import { prizeRow, prizeRowStyles } from './prizeRow';
import type { PrizeStore } from './types';

const styles = css`
  ${chanceBarStyles}
  ${prizeRowStyles}

  .below {
    flex-wrap: wrap;
    padding-top: 12px;
    border-top: 1px solid var(--ui-line);
  }

  .total {
    margin-inline-start: auto;
    font-weight: 600;

    &.off {
      color: var(--ui-danger);
    }
  }

  .actions {
    position: sticky;
    bottom: -22px;
    align-items: center;
    margin: 0 0 -22px;
    padding: 12px 0 22px;
    background: var(--ui-surface);

    & .hint {
      flex: 1 1 280px;
    }
  }
`;

/** Says how many codes were added, and why others were not. Some being left out must not go by unread. */
async function reportCodes(results: CodesAdded[]): Promise<void> {
  const total = (key: keyof CodesAdded): number => sumOf(results.map((counts) => counts[key]));
  const number = (key: keyof CodesAdded): { number: string } => ({
    number: total(key).toLocaleString(editorLanguage()),
  });
  const added = t('Codes added: {number}', number('added'));
  const leftOut = [
    total('known') && t('In the list already: {number}', number('known')),
    total('given') && t('Handed out before: {number}', number('given')),
    total('inOtherPrize') && t('In another prize: {number}', number('inOtherPrize')),
    total('inOtherWidget') && t('In another widget: {number}', number('inOtherWidget')),
  ].filter(Boolean);
  if (!leftOut.length)
    return toast(results.length ? `${t('The prizes are saved.')} ${added}` : t('The prizes are saved.'));
  await openDialog({
    title: added,
    content: (close) => html`
      <p>${t('No code goes out twice, so these were left out.')}</p>
      <ul>
        ${leftOut.map((line) => html`<li>${line}</li>`)}
      </ul>
      <div class="actions"><button autofocus @click=${() => close()}>${t('Done')}</button></div>
    `,
  });
}

/** Resolves with nothing when the dialog was dismissed by Escape or its close button. */
function showDraft(
  draft: PoolDraft,
  store: PrizeStore,
  results: CodesAdded[],
): Promise<'saved' | 'cancelled' | undefined> {
  let fault: DraftFault | undefined;
  let isSaving = false;
  return openDialog<'saved' | 'cancelled'>({
    title: t('Prizes'),
    width: 780,
    styles,
    content(close, refresh) {
      const change = (edit: () => unknown): void => {
        edit();
        fault = undefined;
        refresh();
      };
      const focus = ({ target }: Event, id: string): void =>
        ((target as Element).getRootNode() as ShadowRoot).getElementById(id)?.focus();
      const add = (kind: 'none' | 'blank') => (event: Event) => {
        change(() => draft.add(kind));
        focus(event, `${draft.prizes.at(-1)?.id}-label`);
      };
      const save = async (event: Event): Promise<void> => {
        event.preventDefault();
        if (isSaving) return;
        fault = draft.findFault();
        isSaving = !fault;
        refresh();
        if (fault) return focus(event, `${fault.prize?.id}-${fault.field}`);
        try {
          await draft.save(store, (counts) => results.push(counts));
          close('saved');
        } catch (error) {
          fault = { message: messageOf(error) };
          isSaving = false;
          refresh();
        }
      };
      const { prizes, total, codesToLose, isFull } = draft;
      const isOff = prizes.length > 0 && total !== 100;
      const row = (prize: (typeof prizes)[number], index: number): unknown =>
        prizeRow(prize, index, { draft, store, fault, change });
      return html`<form class="stack" novalidate @submit=${save}>
        <p class="muted">
          ${t('Each address plays once. A prize that runs out leaves the draw, and the others share its chance.')}
        </p>
        ${chanceBar(prizes.map(({ chance, kind }, index) => ({ percent: chance, color: colorOf(index, kind === 'blank') })))}
        <div>
          ${repeat(prizes, ({ id }) => id, row)}
          <div class="below row">
            <button type="button" ?disabled=${isFull} @click=${add('none')}>${icon(Plus)}${t('Add a prize')}</button>
            <button type="button" class="quiet" ?disabled=${isFull} @click=${add('blank')}>
              ${icon(Plus)}${t('Add “no prize”')}
            </button>
            <p class="total ${isOff ? 'off' : ''}" role="status">
              ${t('Total: {total}', { total: formatPercent(total) })}
            </p>
            <button type="button" ?hidden=${!isOff} @click=${() => change(() => draft.balance())}>
              ${t('Make it 100%')}
            </button>
          </div>
        </div>
        ${codesToLose ? html`<p class="notice warning">${t('Saving deletes {count} unused code.|Saving deletes {count} unused codes.', { count: codesToLose })}</p>` : nothing}
        ${fault && !fault.prize ? html`<p class="notice danger" role="alert">${fault.message}</p>` : nothing}
        <div class="actions">
          <p class="hint">${t('Saved prizes hold at once, also in the published widget.')}</p>
          <button type="button" @click=${() => close('cancelled')}>${t('Cancel')}</button>
          <button class="primary" aria-busy=${isSaving}>${isSaving ? t('Saving…') : t('Save prizes')}</button>
        </div>
      </form>`;
    },
  });
}

const confirmDiscard = (): Promise<boolean> =>
  confirmDialog({
    title: t('Discard your changes?'),
    message: t('The prizes have not been saved.'),
    confirmLabel: t('Discard'),
    danger: true,
  });

/** Lets the reader change a pool. Resolves when they are done, whether or not they saved anything. */
export async function editPrizes(store: PrizeStore): Promise<void> {
  const draft = new PoolDraft(await store.load());
  const results: CodesAdded[] = [];
  let outcome = await showDraft(draft, store, results);
  // Escape is easily pressed once too often, on leaving the dialog for codes.
  while (!outcome && draft.isChanged && !(await confirmDiscard())) outcome = await showDraft(draft, store, results);
  if (outcome === 'saved') void reportCodes(results);
}
