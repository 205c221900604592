import { h } from '@claspo/common/dom/h';
import { markupSupport, showMarkup } from '@claspo/common/markup/showMarkup';
import { toText } from '@claspo/common/utils/toText';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import manifest, { type TextProps } from './SysText.manifest';
import styles from './SysTextComponent.css';

export default class SysTextComponent extends WcElement<TextProps> {
  static override define = { name: 'sys-text', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;

  override connectedCallback(): void {
    const { form } = this.services;
    let unfollow: (() => void) | undefined;
    this.observeProps((_, { content: { text, tag = 'div' } }) => {
      const element = h(/^h[1-6]$/.test(tag) ? tag : 'div', { 'cl-element': 'text', 'cl-inline-edit': 'content,text' });
      const merges = /\{\{/.test(text) && !this.isStaticRenderMode();
      unfollow?.();
      unfollow = merges ? markupSupport.showMerged?.(element, toText(text), form, this.signal) : undefined;
      if (!unfollow) showMarkup(element, text);
      this.getRootElement().replaceChildren(element);
    });
  }
}
