import type { Environment } from '@claspo/common/document/types';
import { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { detach } from '@claspo/common/dom/detach';
import { h, setAttributes } from '@claspo/common/dom/h';
import { Form } from '@claspo/common/form/Form';
import { formatMessage } from '@claspo/common/i18n/formatMessage';
import type { Draw, PrizeLabel } from '@claspo/common/prizes/types';
import { Emitter } from '@claspo/common/utils/Emitter';
import { own } from '@claspo/common/utils/objects';
import type { MessageParams } from '@claspo/common/validation/types';
import { fieldsIn } from '../form/checkFields';
import { listenForActions } from './actions';
import { keepKeysInside } from './keepKeysInside';
import { contexts, type Change } from './NodeContext';
import { registry } from './registry';
import { renderNode } from './renderNode';
import type { WidgetEvents, WidgetOptions } from './types';
import styles from './widget.css';

const DEFAULT_MOBILE_WIDTH = 576;
const MINUTE_MS = 60_000;

/** A rendered widget: its views, its form and its events. A layout puts `host` on the page. */
export class LiveWidget {
  readonly host = h('div');
  /** Holds the views, inside the host's shadow root. */
  readonly root = h('div', { class: 'widget' });
  readonly events = new Emitter<WidgetEvents>();
  readonly form: Form;
  /** The visitor's calendar day. Without `Intl`, whose first use would delay the first paint. */
  readonly today = new Date(Date.now() - new Date().getTimezoneOffset() * MINUTE_MS).toJSON().slice(0, 10);
  /** By index. A view is built when it is first needed and then kept, with its answers. */
  readonly views: (HTMLElement | undefined)[] = [];
  viewIndex = 0;
  options: WidgetOptions;
  /** Settles when no button or finger is down in the widget. */
  released: Promise<unknown> = Promise.resolve();
  /** These two are set by the part for prizes. Until then the labels are those of the language pack. */
  declare prizes?: PrizeLabel[];
  declare draw?: Draw;

  #aborter = new AbortController();
  #mobile: MediaQueryList;

  constructor(options: WidgetOptions) {
    const { signal } = this.#aborter;
    const { shared } = options.document;
    this.options = options;
    this.form = new Form({
      ...(registry as Required<typeof registry>),
      language: options.pack.language,
      validateOn: shared.validateOn ?? options.validateOn,
    });
    this.#mobile = matchMedia(`(max-width:${shared.mobileBreakpointWidth ?? DEFAULT_MOBILE_WIDTH}px)`);
    this.#mobile.addEventListener('change', () => this.notify('environment'), { signal });

    const shadow = this.host.attachShadow({ mode: 'open' });
    adoptStyles(shadow, styles);
    shadow.append(this.root);
    this.applyTheme();
    if (options.config.mode !== 'edit') {
      listenForActions(this, signal);
      keepKeysInside(this.root, signal);
    }
    this.showView(options.config.mode === 'edit' ? 0 : Math.max(this.findView(0, 1), 0));
  }

  get environment(): Environment {
    return this.options.environment ?? (this.#mobile.matches ? 'mobile' : 'desktop');
  }

  /** A catalog string in the visitor's language; empty where there is none. */
  translate(key: string, params?: MessageParams): string {
    const { messages, language } = this.options.pack;
    return formatMessage(own(messages, key) ?? '', language, params);
  }

  applyTheme(): void {
    const { document, pack } = this.options;
    setAttributes(this.root, { lang: pack.language, dir: pack.rtl ? 'rtl' : 'ltr' });
    registry.applyTheme?.(this.root, document.shared);
  }

  /** The view's element, built now if it was not yet. */
  viewAt(index: number): HTMLElement | undefined {
    const node = this.options.document.views[index];
    if (node && !this.views[index]) {
      const view = renderNode(this, node, { group: this.form });
      view.setAttribute('data-view', '');
      // The wrapper hides a view that is not the current one; the view's own `hidden` belongs to its conditions.
      // It takes the focus too: on a shadow host, a negative tabindex would take all fields out of the tab order.
      const wrapper = h('div', { hidden: index !== this.viewIndex, tabindex: -1 }, view);
      const next = this.views.slice(index).find(Boolean);
      this.views[index] = view;
      this.root.insertBefore(wrapper, next?.parentNode ?? null);
    }
    return this.views[index];
  }

  /** Its fields leave the form, until the view is needed again. */
  discardView(index: number): void {
    detach(this.views[index]?.parentElement);
    this.views[index] = undefined;
  }

  /** The first view from `index` on, in the direction of `step`, whose conditions hold; or -1. */
  findView(index: number, step: 1 | -1): number {
    while (this.viewAt(index)?.hidden) index += step;
    // A draft in the preview may hold an index as text.
    return this.views[index] ? Number(index) : -1;
  }

  showView(index: number, focus?: boolean): void {
    const view = this.viewAt(index);
    if (!view) return;
    this.viewIndex = index;
    for (const wrapper of this.root.children) (wrapper as HTMLElement).hidden = wrapper !== view.parentNode;
    if (focus) {
      view.parentElement?.focus();
      // Ready to type, but not where that would raise a phone's keyboard over the new step.
      if (this.environment === 'desktop') fieldsIn(view)[0]?.focus();
    }
    this.events.emit('viewChanged', index);
  }

  /** Tells every component of a change outside its own props. */
  notify(change: Change): void {
    for (const element of this.root.querySelectorAll('*')) contexts.get(element)?.hooks?.changed(change);
  }

  destroy(): void {
    this.#aborter.abort();
    detach(this.host);
  }
}
