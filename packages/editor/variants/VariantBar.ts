import { DRAFT_VARIANT, MOST_VARIANTS, type VariantList, type VariantSummary } from '@claspo/common/api/abTests';
import { baseStyles } from '@popsmith/ui/baseStyles';
import { define } from '@popsmith/ui/define';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { iconButton } from '@popsmith/ui/iconButton';
import { openMenu } from '@popsmith/ui/menu';
import { toastError } from '@popsmith/ui/toast';
import { html, LitElement, nothing, unsafeCSS, type PropertyDeclarations } from 'lit';
import { ArrowUpToLine, ChartColumn, Ellipsis, FlaskConical, Pencil, Play, Plus, Trash2 } from 'lucide';
import { showChosenProblem, startTest } from './startTest';
import type { VariantHost } from './types';
import {
  addVariant,
  deleteVariant,
  openVariant,
  promoteVariant,
  renameVariant,
  saveAsNewVariant,
} from './variantActions';
import styles from './variantBar.css';

const percent = (share: number): string => share.toLocaleString(editorLanguage(), { style: 'percent' });

const telling = (work: () => Promise<unknown> | undefined) => (): unknown => work()?.catch(toastError);

/** Under the toolbar: the widget's variants, and the test that they are in or could start. */
class VariantBar extends LitElement {
  static override properties: PropertyDeclarations = { host: { attribute: false }, list: { attribute: false } };
  static override styles = [baseStyles, unsafeCSS(styles)];

  declare host: VariantHost;
  declare list: VariantList;

  protected override firstUpdated(): void {
    const { editing, variants } = this.host;
    showChosenProblem(this.host);
    // A save fails when a colleague has ended the test and the variant has gone with it.
    editing?.autosave.events.on('change', () => {
      if (editing.autosave.status === 'failed') void variants.reloadQuietly();
    });
  }

  #shareOf(id: string): number | undefined {
    return this.list.running?.variants.find((variant) => variant.id === id)?.share;
  }

  #link({ id, name }: VariantSummary): unknown {
    const { place } = this.host.variants;
    const share = this.#shareOf(id);
    const open = (event: MouseEvent): void => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      if (id !== place.variantId) openVariant(this.host, id).catch(toastError);
    };
    return html`<a href=${place.urlOf(id)} aria-current=${id === place.variantId ? 'page' : 'false'} @click=${open}>
      <span class="truncate">${name}</span> ${share ? html`<span class="share">${percent(share)}</span>` : nothing}
    </a>`;
  }

  #openMenu(variant: VariantSummary, button: Element): void {
    const { host } = this;
    const isTested = !!this.#shareOf(variant.id);
    const isDraft = variant.id === DRAFT_VARIANT;
    const rename = { label: t('Rename'), icon: Pencil, disabled: isTested };
    const promote = {
      label: t('Make it the main draft'),
      icon: ArrowUpToLine,
      disabled: isDraft || isTested || !!this.#shareOf(DRAFT_VARIANT),
    };
    const remove = { label: t('Delete'), icon: Trash2, danger: true, disabled: isDraft || isTested };
    const items = [
      { ...rename, run: telling(() => renameVariant(host, variant)) },
      { ...promote, run: telling(() => promoteVariant(host, variant)) },
      { ...remove, run: telling(() => deleteVariant(host, variant)) },
    ];
    openMenu(t('Variant “{name}”', { name: variant.name }), [items], button);
  }

  #standing(): string {
    const { items, running } = this.list;
    const { variantId } = this.host.variants.place;
    if (!items.some(({ id }) => id === variantId)) return t('This variant has been deleted, or its test has ended.');
    if (!running)
      return variantId === DRAFT_VARIANT
        ? t('The main draft. Publish makes only this one live.')
        : t('No visitor sees this variant until you start the test.');
    if (this.#shareOf(variantId))
      return t('Visitors see this variant as it was at the start. Edits do not reach them.');
    if (running.variants[0]?.id) return t('This variant is not in the test.');
    const [a, b] = running.variants.map(({ number }) => number);
    return t('Visitors get release {a} or release {b}.', { a: a ?? 0, b: b ?? 0 });
  }

  #tools(): unknown {
    const { host, list } = this;
    const current = list.items.find(({ id }) => id === host.variants.place.variantId);
    if (!host.editing) return nothing;
    if (!current)
      return html`<button class="primary" @click=${telling(() => saveAsNewVariant(host))}>
        ${t('Save as a new variant')}
      </button>`;
    const add = telling(() => addVariant(host));
    return html`
      ${iconButton(t('Add a variant'), Plus, add, { disabled: list.items.length >= MOST_VARIANTS })}
      ${iconButton(t('More for this variant'), Ellipsis, (button) => this.#openMenu(current, button))}
    `;
  }

  protected override render(): unknown {
    const { host, list } = this;
    const start = telling(() => host.editing?.whilePublishing(() => startTest(host)));
    return html`<section class=${list.running ? 'running' : ''} aria-label=${t('A/B test')}>
      <strong class="row">${icon(FlaskConical)}${list.running ? t('Test running') : t('A/B test')}</strong>
      <div class="row variants">
        <nav aria-label=${t('Variants')} ?hidden=${!!list.running && list.items.length < 2}>
          ${list.items.map((one) => this.#link(one))}
        </nav>
        ${this.#tools()}
      </div>
      <p class="muted">${this.#standing()}</p>
      ${list.running ? html`<a class="button" href=${host.variants.place.resultsUrl}>${icon(ChartColumn)}${t('See the results')}</a>` : nothing}
      ${!list.running && list.items.length > 1 && host.editing ? html`<button class="start" @click=${start}>${icon(Play)}${t('Start the test')}</button>` : nothing}
    </section>`;
  }
}

define('ps-variant-bar', VariantBar);
