import { h } from '@claspo/common/dom/h';
import { showMarkup } from '@claspo/common/dom/showMarkup';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import manifest, { type ButtonProps } from './SysButton.manifest';
import styles from './SysButtonComponent.css';

/** The runtime runs its `handlers`, and marks the host `aria-busy` meanwhile. */
export default class SysButtonComponent extends WcElement<ButtonProps> {
  static override define = { name: 'sys-button', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;

  override connectedCallback(): void {
    this.observeProps((_, { content }) => {
      const element = h('span', { 'cl-inline-edit': 'content,text' });
      showMarkup(element, content.text);
      this.getRootElement().replaceChildren(h('button', { class: content.variant, 'cl-element': 'button' }, element));
    });
  }
}
