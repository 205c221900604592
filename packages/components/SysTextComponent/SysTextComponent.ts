import { h } from '@claspo/common/dom/h';
import { markupSupport, showMarkup } from '@claspo/common/dom/showMarkup';
import type { Fill } from '@claspo/common/markup/types';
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
      const show = (fill?: Fill): void => showMarkup(element, text, fill);
      unfollow?.();
      unfollow = merges ? markupSupport.followAnswers?.(form, show, this.signal) : undefined;
      if (!unfollow) show();
      this.getRootElement().replaceChildren(element);
    });
  }
}
