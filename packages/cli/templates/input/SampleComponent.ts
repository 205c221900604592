import { h } from '@claspo/common/dom/h';
import type { PropsOf } from '@claspo/renderer/sdk/defineManifest';
import WcControlledElement from '@claspo/renderer/sdk/WcControlledElement';
import manifest from './Sample.manifest';
import rules from './Sample.rules';
import styles from './SampleComponent.css';

export default class SampleComponent extends WcControlledElement<PropsOf<typeof manifest>> {
  static define = { name: 'my-sample', model: manifest.name, manifest };
  static styles = styles;

  // Unlike `innerHTML` and `<style>`, `h` and `static styles` pass a strict Content Security Policy.
  #label = h('label', {
    for: 'field',
    'cl-element': 'label',
    'cl-inline-edit': 'content, label',
    'cl-inline-plain': true,
  });
  #input = h('input', { id: 'field', type: 'text', 'cl-element': 'input' });

  constructor() {
    super();
    this.getRootElement().append(this.#label, this.#input, h('div', { class: 'input-tooltip' }));
  }

  connectedCallback(): void {
    super.connectedCallback();
    // Fires at once, then on each edit.
    this.observeProps((_previous, { content }) => {
      this.#label.textContent = content.label;
      this.#input.placeholder = content.placeholder;
    });
    // Joins the form, and shows errors in `.input-tooltip`. Checks of your own go in Sample.rules.ts.
    this.control = this.createControlWithValidation(rules.validators, { ...rules, element: this.#input });
  }
}
