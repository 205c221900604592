import { h } from '@claspo/common/dom/h';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import { icon } from '../shared/icon';
import manifest, { type PromoCodeProps } from './SysPromoCode.manifest';
import styles from './SysPromoCodeComponent.css';

const COPY_ICON = 'M9 9h11v11H9zM5 15H4V4h11v1';
const CONFIRMATION_MS = 2500;

export default class SysPromoCodeComponent extends WcElement<PromoCodeProps> {
  static override define = { name: 'sys-promo-code', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;
  #timer?: ReturnType<typeof setTimeout>;

  override connectedCallback(): void {
    this.observeProps((_, { content }) => {
      const code = h('span', {
        dir: 'ltr',
        translate: 'no',
        'cl-inline-edit': 'content,text',
        'cl-inline-plain': true,
      });
      const status = h('span', { role: 'status' });
      const button = h(
        'button',
        { title: this.getMessage('COPY'), 'cl-element': 'text' },
        code,
        h('span', { 'cl-element': 'icon' }, icon(COPY_ICON)),
      );
      code.textContent = content.text;
      if (!this.isStaticRenderMode()) this.listen(button, 'click', () => this.#copy(content.text, code, status));
      this.getRootElement().replaceChildren(button, status);
    });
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
