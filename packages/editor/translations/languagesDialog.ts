import { addLanguage, removeLanguage } from '@claspo/common/i18n/changeTranslations';
import { matchLanguage } from '@claspo/common/languages/matchLanguage';
import { languageName, normalizeLanguage, offeredLanguages, sameLanguage } from '@claspo/common/languages/tags';
import { confirmDialog, openDialog, promptDialog } from '@popsmith/ui/dialog';
import { nameOf } from '@popsmith/ui/i18n/nameOf';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { css, html, type TemplateResult } from 'lit';
import { Plus, Trash2 } from 'lucide';
import type { EditorStore } from '../state/types';

const styles = css`
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .offered li {
    min-height: 42px;
    border-bottom: 1px solid var(--ui-line);

    & > :last-child {
      margin-inline-start: auto;
    }
  }

  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));

    & button {
      justify-content: start;
      width: 100%;
      padding-inline: 8px;
      font-weight: 400;
      text-align: start;
    }

    & svg {
      color: var(--ui-accent);
    }
  }

  h3,
  .own {
    margin-top: 8px;
  }

  .own {
    grid-template-columns: 1fr 200px;
    align-items: center;
  }
`;

const isOffered = (store: EditorStore, tag: string): boolean =>
  offeredLanguages(store.state.widget).some((other) => sameLanguage(other, tag));

/** Undefined where any language may be added. */
const allowed = ({ config, state }: EditorStore): string[] | undefined =>
  config.languages ?? state.catalog.offeredLanguages;

function addable(store: EditorStore): string[] {
  const tags = allowed(store) ?? Object.keys(store.state.catalog.languages);
  return tags
    .filter((tag) => !isOffered(store, tag))
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b), editorLanguage()));
}

async function askForCode(store: EditorStore): Promise<string | undefined> {
  return promptDialog({
    title: t('Another language'),
    label: t('Its code, such as pt-BR or th'),
    confirmLabel: t('Add'),
    check(code) {
      if (!languageName(code)) return t('This is not a language code.');
      if (isOffered(store, code)) return t('The widget already has this language.');
    },
  });
}

async function remove(store: EditorStore, tag: string): Promise<void> {
  const count = Object.values(store.state.widget.translations?.[tag] ?? {}).flatMap(Object.keys).length;
  const confirmed =
    !count ||
    (await confirmDialog({
      title: t('Remove {language}?', { language: nameOf(tag) }),
      message: t('Its {count} translation is removed too.|Its {count} translations are removed too.', { count }),
      confirmLabel: t('Remove'),
      danger: true,
    }));
  if (confirmed) store.run({ name: 'removeLanguage', apply: (draft) => removeLanguage(draft, tag) });
}

/** Says what the document is written in. It translates nothing. */
function setOwnLanguage(store: EditorStore, tag: string): void {
  store.run({
    name: 'setOwnLanguage',
    apply(draft) {
      draft.language = normalizeLanguage(tag) ?? tag;
    },
  });
}

function content(store: EditorStore, close: () => void, refresh: () => void): TemplateResult {
  const [own = '', ...others] = offeredLanguages(store.state.widget);
  const hasCatalog = (tag: string): boolean => !!matchLanguage([tag], Object.keys(store.state.catalog.languages));
  /** The button that was pressed is gone afterwards, so focus moves to one that stays. */
  const acting = (act: () => unknown) => async (event: Event) => {
    const dialog = (event.target as Element).closest('dialog');
    await act();
    refresh();
    if (!dialog?.querySelector(':focus'))
      dialog?.querySelector<HTMLElement>('.primary')?.focus({ preventScroll: true });
  };
  const add = (tag: string | undefined): void => {
    if (tag) store.run({ name: 'addLanguage', apply: (draft) => addLanguage(draft, tag) });
  };
  const chooseOwn = (event: Event): void => {
    const select = event.target as HTMLSelectElement;
    setOwnLanguage(store, select.value);
    refresh();
    select.selectedIndex = 0;
  };

  return html`
    <div class="stack">
      <p class="muted">${t('A visitor sees the language of the page or the browser, if the widget offers it.')}</p>
      <label class="field own">
        <span>${t('The widget is written in')}</span>
        <select @change=${chooseOwn}>
          ${[own, ...addable(store)].map((tag) => html`<option value=${tag}>${nameOf(tag)}</option>`)}
        </select>
      </label>
      <h3 ?hidden=${!others.length}>${t('Also offered in')}</h3>
      <ul class="offered" ?hidden=${!others.length}>
        ${others.map(
          (tag) => html`
            <li class="row">
              ${nameOf(tag)} <code class="muted">${tag}</code>
              <span class="hint" ?hidden=${hasCatalog(tag)}>${t('Has no built-in messages')}</span>
              <button
                class="icon"
                aria-label=${t('Remove {language}', { language: nameOf(tag) })}
                @click=${acting(() => remove(store, tag))}
              >
                ${icon(Trash2)}
              </button>
            </li>
          `,
        )}
      </ul>
      <h3>${t('Add a language')}</h3>
      <ul class="choices">
        ${addable(store).map(
          (tag) =>
            html`<li>
              <button class="quiet" @click=${acting(() => add(tag))}>${icon(Plus, 14)} ${nameOf(tag)}</button>
            </li>`,
        )}
      </ul>
    </div>
    <div class="actions">
      <button ?hidden=${!!allowed(store)} @click=${acting(async () => add(await askForCode(store)))}>
        ${t('Another language…')}
      </button>
      <button class="primary" autofocus @click=${() => close()}>${t('Done')}</button>
    </div>
  `;
}

export const openLanguages = (store: EditorStore): Promise<void> =>
  openDialog({
    title: t('Languages'),
    width: 680,
    styles,
    content: (close, refresh) => content(store, close, refresh),
  });
