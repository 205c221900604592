import { css, html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { openDialog } from '../dialog';
import { t } from '../i18n/t';
import type { WaitingCodes } from './PoolDraft';
import { SheetCheck, sheetCheckStyles } from './SheetCheck';
import type { PrizeStore } from './types';

type Way = 'paste' | 'file' | 'generate';

const MOST_CODES = 200_000;
const TYPING_PAUSE_MS = 300;

const styles = css`
  ${sheetCheckStyles}

  textarea {
    font-family: var(--ui-mono);
  }

  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
  }

  input[type='file'] {
    width: 100%;
    padding: 22px 16px;
    border: 1px dashed var(--ui-border);
    border-radius: var(--ui-radius);
    background: var(--ui-sunken);
    font: inherit;

    &::file-selector-button {
      min-height: var(--ui-control);
      margin-inline-end: 12px;
      padding: 0 12px;
      border: 1px solid var(--ui-border);
      border-radius: var(--ui-radius);
      background: var(--ui-surface);
      color: var(--ui-text);
      font: inherit;
    }
  }
`;

const generateFields = (): TemplateResult => html`
  <div class="pair">
    <label class="field">
      <span class="label">${t('How many')}</span>
      <input name="count" type="number" min="1" max=${MOST_CODES} value="100" required />
    </label>
    <label class="field">
      <span class="label">${t('Prefix')}</span>
      <input
        name="prefix"
        placeholder="WIN-"
        autocomplete="off"
        pattern="[A-Za-z0-9][A-Za-z0-9_\\-]{0,19}"
        title=${t('Up to 20 Latin letters, digits, - and _')}
      />
    </label>
  </div>
  <p class="notice">
    ${t('Your shop does not know these codes yet. After saving, download them and import them there.')}
  </p>
`;

/** Asks for codes to paste, import or generate. It stores nothing, and resolves with what is to be added. */
export function askForCodes(store: PrizeStore, prizeName: string): Promise<WaitingCodes | undefined> {
  let way: Way = 'paste';
  let check: SheetCheck | undefined;
  let typing: ReturnType<typeof setTimeout> | undefined;

  return openDialog<WaitingCodes>({
    title: prizeName.trim() ? t('Codes for “{name}”', { name: prizeName }) : t('Add codes'),
    width: 520,
    styles,
    content(close, refresh) {
      check ??= new SheetCheck(store, refresh);
      const sheetCheck = check;
      const startOver = (): void => {
        clearTimeout(typing);
        void sheetCheck.check(undefined);
      };
      const onText = ({ target }: Event): void => {
        const { value } = target as HTMLTextAreaElement;
        startOver();
        if (value.trim())
          typing = setTimeout(() => void sheetCheck.check({ content: new Blob([value]) }), TYPING_PAUSE_MS);
      };
      const onFile = ({ target }: Event): Promise<void> => {
        const content = (target as HTMLInputElement).files?.[0];
        return sheetCheck.check(content && { content });
      };
      const submit = (event: SubmitEvent): void => {
        event.preventDefault();
        const { sheet, read } = sheetCheck;
        if (sheet && read) return close({ sheet, count: read.count });
        const data = new FormData(event.target as HTMLFormElement);
        const recipe = { count: Number(data.get('count')), prefix: data.get('prefix') as string };
        if (way === 'generate') close({ recipe, count: recipe.count });
      };

      const names: Record<Way, string> = { paste: t('Paste'), file: t('Import a file'), generate: t('Generate') };
      const choose = (chosen: Way) => () => {
        if (chosen === way) return;
        way = chosen;
        startOver();
      };
      const fields = {
        paste: html`<label class="field">
          <span class="label">${t('Codes, one on each line')}</span>
          <textarea rows="7" autofocus spellcheck="false" @input=${onText}></textarea>
        </label>`,
        file: html`<label class="field">
          <span class="label">${t('A CSV or Excel file, such as your shop’s export')}</span>
          <input type="file" accept=".csv,.tsv,.txt,.xlsx" @change=${onFile} />
        </label>`,
        generate: generateFields(),
      };
      return html`<form class="stack" @submit=${submit}>
        <div class="segmented">
          ${(Object.keys(names) as Way[]).map(
            (each) =>
              html`<button type="button" aria-pressed=${each === way} @click=${choose(each)}>${names[each]}</button>`,
          )}
        </div>
        ${keyed(way, fields[way])} ${sheetCheck.render()}
        <div class="actions">
          <button type="button" @click=${() => close()}>${t('Cancel')}</button>
          <button class="primary" ?disabled=${way !== 'generate' && !sheetCheck.read}>${t('Add codes')}</button>
        </div>
      </form>`;
    },
  });
}
