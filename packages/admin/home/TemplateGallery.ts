import type { BrandKit } from '@claspo/common/api/brand';
import type { Template, TemplateGoal } from '@claspo/common/api/types';
import type { Widget } from '@claspo/common/document/types';
import { applyBrand, hasBrand } from '@claspo/common/theme/applyBrand';
import { api } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { textOf } from '@popsmith/ui/textOf';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ChevronDown, ChevronUp, Eye, Plus } from 'lucide';
import { action } from '../shared/action';
import { adminStyles } from '../shared/adminStyles';
import { layoutName } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { blankWidget, createAndEdit } from './createWidget';
import { galleryStyles } from './galleryStyles';
import './Thumbnail';

const goalNames = (): Record<TemplateGoal, string> => ({
  subscribers: t('Grow your list'),
  sales: t('Sell more'),
  news: t('Spread the news'),
  feedback: t('Get feedback'),
  enquiries: t('Get enquiries'),
});

/** A project's template may name a goal of its own, or none. */
function goalOf({ widget }: Template): string {
  const goal = textOf(widget.goal);
  return Object.entries(goalNames()).find(([key]) => key === goal)?.[1] ?? (goal || t('Other'));
}

class TemplateGallery extends LitElement {
  static override properties = { goal: { state: true }, showsAll: { state: true }, ignoresBrand: { state: true } };
  static override styles = [adminStyles, galleryStyles];

  declare goal?: string;
  declare showsAll?: boolean;
  declare ignoresBrand?: boolean;

  #loadingKit = api<BrandKit>('GET', '/api/brand').catch(() => undefined);
  #offer = new Resource(this, async () => {
    const { items } = await api<{ items: Template[] }>('GET', '/api/templates');
    return { templates: items, kit: await this.#loadingKit };
  });

  /** Waits for the kit, since "Blank widget" can be pressed before anything has loaded. */
  async #branded(widget: Widget): Promise<Widget> {
    const kit = await this.#loadingKit;
    return hasBrand(kit) && !this.ignoresBrand ? applyBrand(widget, kit) : widget;
  }

  async #start(widget: Widget): Promise<void> {
    await createAndEdit(await this.#branded(widget));
  }

  async #preview(widget: Widget): Promise<void> {
    const { openPreview } = await import('./TemplatePreview');
    void openPreview(await this.#branded(widget));
  }

  #tools(templates: Template[], kit?: BrandKit): TemplateResult {
    const offered = new Set(templates.map(goalOf));
    const goals = [...new Set([...Object.values(goalNames()), ...offered])].filter((goal) => offered.has(goal));
    const chip = (label: string, goal?: string): TemplateResult =>
      html`<button aria-pressed=${goal === this.goal} @click=${() => (this.goal = goal)}>${label}</button>`;
    return html`<div class="tools row wrap">
      <div class="goals row wrap" role="group" aria-label=${t('Goal')}>
        ${chip(t('All'))}${goals.map((goal) => chip(goal, goal))}
      </div>
      <div class="row wrap">
        ${
          hasBrand(kit)
            ? html`<label class="row">
                <input
                  type="checkbox"
                  .checked=${!this.ignoresBrand}
                  @change=${() => (this.ignoresBrand = !this.ignoresBrand)}
                />
                ${t('In my brand')}
              </label>`
            : nothing
        }
        <button
          class="quiet"
          ?hidden=${this.goal !== undefined}
          aria-expanded=${!!this.showsAll}
          @click=${() => (this.showsAll = !this.showsAll)}
        >
          ${this.showsAll ? t('Show fewer') : t('Show all {number}', { number: templates.length })}
          ${icon(this.showsAll ? ChevronUp : ChevronDown)}
        </button>
      </div>
    </div>`;
  }

  #card({ widget }: Template, index: number): TemplateResult {
    return html`<li>
      <ps-thumbnail class="picture" .load=${() => this.#branded(widget)}></ps-thumbnail>
      <button
        id="name-${index}"
        class="name"
        title=${t(textOf(widget.description))}
        @click=${action(() => this.#start(widget))}
      >
        ${t(widget.name)}
      </button>
      <div class="facts">
        <span class="hint">${layoutName(widget.layout)}</span>
        <button class="quiet" aria-describedby="name-${index}" @click=${action(() => this.#preview(widget))}>
          ${icon(Eye, 14)}${t('Preview')}
        </button>
      </div>
    </li>`;
  }

  protected override render(): TemplateResult {
    const { value: { templates = [], kit } = {}, error } = this.#offer;
    const shown = templates.filter((template) => this.goal === undefined || goalOf(template) === this.goal);
    return html`
      <div class="stack">
        ${this.#tools(templates, kit)}
        <ul class=${this.showsAll || this.goal !== undefined ? '' : 'shelf'}>
          <li>
            <div class="picture">${icon(Plus, 32)}</div>
            <button class="name" @click=${action(() => this.#start(blankWidget()))}>${t('Blank widget')}</button>
          </li>
          ${repeat(
            shown,
            // A thumbnail draws once, so another look needs another element.
            ({ id }) => `${id} ${!this.ignoresBrand}`,
            (template, index) => this.#card(template, index),
          )}
        </ul>
        ${
          error
            ? html`<p class="notice warning row wrap" role="alert">
                ${t('The templates could not be loaded.')}
                <button @click=${() => this.#offer.reload()}>${t('Try again')}</button>
              </p>`
            : ''
        }
      </div>
    `;
  }
}

define('ps-template-gallery', TemplateGallery);
