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
  /** For subclasses: fills the placeholders of the markup that is in `element`, and keeps them filled. */
  declare mergeTagsProcessor: { process(element: Element | null, mergeTags?: unknown, nodeId?: string): void };
  #made?: HTMLElement;

  override connectedCallback(): void {
    const { form } = this.services;
    let unfollow: (() => void) | undefined;
    this.observeProps((_, { content: { text, tag = 'div' } }) => {
      const element = this.#textElement(tag);
      const merges = /\{\{/.test(text) && !this.isStaticRenderMode();
      const show = (fill?: Fill): void => showMarkup(element, text, fill);
      unfollow?.();
      unfollow = merges ? markupSupport.followAnswers?.(form, show, this.signal) : undefined;
      if (!unfollow) show();
    });
  }

  /** That of a subclass which has written markup of its own, or else a fresh one. */
  #textElement(tag: string): HTMLElement {
    const found = this.getElement('text');
    if (found && found !== this.#made) return found;
    this.#made = h(/^h[1-6]$/.test(tag) ? (tag as 'h1') : 'div', {
      'cl-element': 'text',
      'cl-inline-edit': 'content,text',
    });
    this.getRootElement().replaceChildren(this.#made);
    return this.#made;
  }
}
