import { h } from '@claspo/common/dom/h';
import insertHtmlIntoElement from '@claspo/common/dom/insertHtmlIntoElement';
import type { PropsOf } from '@claspo/renderer/sdk/defineManifest';
import WcElement from '@claspo/renderer/sdk/WcElement';
import manifest from './Sample.manifest';
import styles from './SampleComponent.css';

export default class SampleComponent extends WcElement<PropsOf<typeof manifest>> {
  static define = { name: 'my-sample', model: manifest.name, manifest };
  static styles = styles;

  // Unlike `innerHTML` and `<style>`, `h` and `static styles` pass a strict Content Security Policy.
  #text = h('div', { class: 'text', 'cl-element': 'text', 'cl-inline-edit': 'content, text' });

  constructor() {
    super();
    this.getRootElement().append(this.#text);
  }

  connectedCallback(): void {
    super.connectedCallback();
    // Fires at once, then on each edit.
    this.observeProps((_previous, next) => insertHtmlIntoElement({ element: this.#text, html: next.content.text }));
  }
}
