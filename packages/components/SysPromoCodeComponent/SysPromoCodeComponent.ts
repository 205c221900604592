import { h } from '@claspo/common/dom/h';
import { SAMPLE_CODE } from '@claspo/common/prizes/labels';
import { drawMessage, observeResult, type Draw } from '@claspo/renderer/sdk/prizes';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import { icon } from '../shared/icon';
import manifest, { type PromoCodeProps } from './SysPromoCode.manifest';
import styles from './SysPromoCodeComponent.css';

const COPY_ICON = 'M9 9h11v11H9zM5 15H4V4h11v1';
const CONFIRMATION_MS = 2500;
const WON_CODE_TAG = /^\s*{{\s*prize\.code\s*(?:\|([^}]*))?}}\s*$/;

export default class SysPromoCodeComponent extends WcElement<PromoCodeProps> {
  static override define = { name: 'sys-promo-code', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;
  #timer?: ReturnType<typeof setTimeout>;

  override connectedCallback(): void {
    let draw: Draw | undefined;
    observeResult(this, (next) => {
      const hasChanged = next !== draw;
      draw = next;
      if (hasChanged) this.#render(draw);
    });
    this.observeProps(() => this.#render(draw));
  }

  #render(draw: Draw | undefined): void {
    const { text, fallback, hint } = this.getProps().content;
    const [isWon, inlineFallback] = WON_CODE_TAG.exec(text) ?? [];
    const code = isWon ? this.#wonCode(draw, fallback || inlineFallback) : text;
    const note = (words?: string): Node | string => (words ? h('p', { 'cl-element': 'hint' }, words) : '');
    const reason = isWon && draw && draw.status !== 'won' ? drawMessage(this, draw.status) : '';
    const content = code || !isWon ? [...this.#button(code ?? '', !isWon), note(hint)] : [note(reason)];
    this.getRootElement().replaceChildren(...content);
    // With nothing to show it must not leave a gap either.
    this.toggleAttribute('data-empty', !!isWon && !code && !reason);
  }

  #wonCode(draw: Draw | undefined, fallback: string | undefined): string | undefined {
    if (this.isStaticRenderMode()) return SAMPLE_CODE;
    const isOwed = draw?.status === 'won' || draw?.status === 'allGone';
    return draw?.prize?.code ?? (isOwed ? fallback : undefined);
  }

  #button(text: string, isEditable: boolean): HTMLElement[] {
    const code = h('span', {
      dir: 'ltr',
      translate: 'no',
      'cl-inline-edit': isEditable && 'content,text',
      'cl-inline-plain': true,
    });
    const status = h('span', { role: 'status' });
    const button = h(
      'button',
      { title: this.getMessage('COPY'), 'cl-element': 'text' },
      code,
      h('span', { 'cl-element': 'icon' }, icon(COPY_ICON)),
    );
    code.textContent = text;
    if (!this.isStaticRenderMode()) this.listen(button, 'click', () => this.#copy(text, code, status));
    return [button, status];
  }

  override disconnectedCallback(): void {
    clearTimeout(this.#timer);
  }

  async #copy(text: string, code: HTMLElement, status: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(text.trim());
    } catch {
      // Plain http and frames have no clipboard. If the old way fails too, the code stays selected for the visitor.
      getSelection()?.selectAllChildren(code);
      if (!document.execCommand('copy')) return;
    }
    status.textContent = this.getMessage('COPIED');
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => status.replaceChildren(), CONFIRMATION_MS);
  }
}
