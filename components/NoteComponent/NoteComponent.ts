import { h } from '@claspo/common/dom/h';
import insertHtmlIntoElement from '@claspo/common/dom/insertHtmlIntoElement';
import type { PropsOf } from '@claspo/renderer/sdk/defineManifest';
import WcElement from '@claspo/renderer/sdk/WcElement';
import manifest from './Note.manifest';
import styles from './NoteComponent.css';

/** A tinted line of text. Copy this folder to start a component that shows something. */
export default class NoteComponent extends WcElement<PropsOf<typeof manifest>> {
  static define = { name: 'my-note', model: manifest.name, manifest };
  static styles = styles;

  // `cl-element` is the name that styles go by; `cl-inline-edit` is the prop that a double click edits.
  #text = h('div', { class: 'note', 'cl-element': 'text', 'cl-inline-edit': 'content, text' });

  constructor() {
    super();
    this.getRootElement().append(this.#text);
  }

  connectedCallback(): void {
    super.connectedCallback();
    this.observeProps((_previous, next) => {
      insertHtmlIntoElement({ element: this.#text, html: next.content.text });
      this.applyAutoAdaptiveStyles(next.adaptiveStyles, next.styles);
    });
  }
}
