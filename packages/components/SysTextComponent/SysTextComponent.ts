import { h } from '@claspo/common/dom/h';
import { insertHtmlIntoElement } from '@claspo/common/dom/insertHtmlIntoElement';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import { mergeTags } from '../shared/mergeTags';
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
      let shown: string | undefined;
      const show = (): void => {
        const html = merges ? mergeTags(text, form) : text;
        // Replacing a link between the press and the release would lose the click.
        if (html === shown) return;
        shown = html;
        insertHtmlIntoElement({ element, html });
      };
      unfollow?.();
      if (merges) unfollow = form.events.on('change', show, this.signal);
      show();
      this.getRootElement().replaceChildren(element);
    });
  }
}
