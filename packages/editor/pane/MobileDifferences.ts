import type { WidgetNode } from '@claspo/common/document/types';
import { own, toArray } from '@claspo/common/utils/objects';
import { announce } from '@popsmith/ui/announce';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { html, nothing, unsafeCSS } from 'lit';
import { RotateCcw, Smartphone } from 'lucide';
import { followDesktop } from '../commands/followDesktop';
import { mobileDifferences } from '../commands/writeMobileStyle';
import { keyAsWords } from '../state/labels';
import { placeOf } from '../state/nodeIndex';
import { StoreElement } from '../state/StoreElement';
import type { EditorState } from '../state/types';
import styles from './mobileDifferences.css';
import { mobileSettings, type MobileSetting } from './mobileSettings';
import type { ControlModel } from './runtime/Control';
import type { ControlElement } from './runtime/ControlElement';

function edits({ name, path, params }: ControlModel, { element, control, paths }: MobileSetting): boolean {
  if (paths.some((inList) => path.join().endsWith(inList.join()))) return true;
  const given = toArray(params) as { element?: string; indentationType?: string }[];
  const addressed = /\[element=(.*?)\]/.exec(path.join())?.[1] ?? 'host';
  const elements = given.length ? given.map((entry) => entry.element ?? addressed) : [addressed];
  const kind = given[0]?.indentationType === 'PADDING' ? 'padding' : 'margin';
  return name === control && elements.includes(element) && (name !== 'INDENTATION' || paths.join().includes(kind));
}

/** Lists what the selected node has of its own on mobile, resets it, and marks its controls in the pane before it. */
class MobileDifferences extends StoreElement {
  static override styles = [StoreElement.styles, unsafeCSS(styles)];

  #settings: MobileSetting[] = [];
  #marked: Element[] = [];
  #newControls = new MutationObserver(() => this.#markControls());

  get #node(): WidgetNode | undefined {
    return placeOf(this.state.widget, this.state.selectedId)?.node;
  }

  get #pane(): ShadowRoot | null | undefined {
    return this.parentElement?.querySelector('ps-property-pane')?.shadowRoot;
  }

  protected override watch({ manifests }: EditorState): unknown[] {
    return [this.#node, manifests];
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#newControls.disconnect();
    this.#mark([]);
  }

  protected override render(): unknown {
    const node = this.#node;
    this.#settings = node ? mobileSettings(mobileDifferences(node, own(this.state.manifests, node.name))) : [];
    const settings = this.#settings;
    const title = settings.length ? t('Different on mobile') : t('Styled as on desktop');
    return html`<section aria-labelledby="title">
      <header>
        ${icon(Smartphone, 14)}
        <h3 id="title" tabindex="-1">${title}</h3>
        ${settings.length ? html`<button @click=${() => this.#reset()}>${t('Use desktop’s')}</button>` : nothing}
      </header>
      ${
        settings.length
          ? html`<ul>
              ${settings.map((setting) => this.#item(setting))}
            </ul>`
          : html`<p class="hint">${t('Sizes, spacing and colours that you change now apply to mobile only.')}</p>`
      }
    </section>`;
  }

  protected override updated(): void {
    if (this.#pane) this.#newControls.observe(this.#pane, { childList: true, subtree: true });
    this.#markControls();
  }

  #markControls(): void {
    const controls = [...(this.#pane?.querySelectorAll<ControlElement>('ps-control') ?? [])];
    this.#mark(controls.filter(({ model }) => this.#settings.some((setting) => edits(model, setting))));
  }

  #item(setting: MobileSetting): unknown {
    const { element, label } = setting;
    const isAmbiguous = element !== 'host' && this.#settings.some((other) => other.element !== element);
    const name = isAmbiguous ? `${t(keyAsWords(element))}: ${label}` : label;
    const action = t('Reset {name} to desktop’s', { name });
    return html`<li>
      <button aria-label=${action} title=${action} @click=${() => this.#reset(setting.paths)}>
        ${name}${icon(RotateCcw, 12)}
      </button>
    </li>`;
  }

  #mark(controls: Element[]): void {
    for (const control of this.#marked) control.classList.remove('for-mobile');
    for (const control of controls) control.classList.add('for-mobile');
    this.#marked = controls;
  }

  #reset(paths?: string[][]): void {
    if (!this.#node) return;
    // The button that was pressed is about to go.
    this.renderRoot.querySelector<HTMLElement>('h3')?.focus();
    this.store.run(followDesktop(this.#node.id, paths));
    announce(t('It follows desktop again'));
  }
}

define('ps-mobile-differences', MobileDifferences);
