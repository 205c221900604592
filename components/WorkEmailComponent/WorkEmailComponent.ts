import { h } from '@claspo/common/dom/h';
import type { PropsOf } from '@claspo/renderer/sdk/defineManifest';
import WcControlledElement from '@claspo/renderer/sdk/WcControlledElement';
import manifest from './WorkEmail.manifest';
import styles from './WorkEmailComponent.css';
import rules from './WorkEmailComponent.rules';

/** An email field that refuses personal mailboxes. Copy this folder to start a component that asks something. */
export default class WorkEmailComponent extends WcControlledElement<PropsOf<typeof manifest>> {
  static define = { name: 'my-work-email', model: manifest.name, manifest };
  static styles = styles;

  #label = h('label', {
    for: 'email',
    'cl-element': 'label',
    'cl-inline-edit': 'content, label',
    'cl-inline-plain': true,
  });

  constructor() {
    super();
    this.getRootElement().append(
      this.#label,
      h('input', {
        id: 'email',
        inputmode: 'email',
        autocapitalize: 'none',
        autocomplete: 'work email',
        dir: 'ltr',
        'cl-element': 'input',
      }),
      h('div', { class: 'input-tooltip' }),
    );
  }

  connectedCallback(): void {
    super.connectedCallback();
    this.observeProps((_previous, next) => {
      this.#label.textContent = next.content.label;
    });
    // Binds the first <input>, and shows its errors in `.input-tooltip`.
    this.control = this.createControlWithValidation([], { validationMap: rules.validationMap });
  }
}
