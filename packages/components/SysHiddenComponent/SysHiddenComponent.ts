import { h } from '@claspo/common/dom/h';
import { looselyEqual } from '@claspo/common/utils/looselyEqual';
import { toText } from '@claspo/common/utils/toText';
import { WcControlledElement } from '@claspo/renderer/sdk/WcControlledElement';
import manifest, { type HiddenProps } from './SysHidden.manifest';
import styles from './SysHiddenComponent.css';

/** The visitor could not mend a value that the server refused as too large. */
const MAX_LENGTH = 1000;

function readParameter(name: string): string | undefined {
  const wanted = name.trim().toLowerCase();
  const [, value] = [...new URLSearchParams(location.search)].find(([key]) => key.toLowerCase() === wanted) ?? [];
  return value && [...value].slice(0, MAX_LENGTH).join('');
}

export default class SysHiddenComponent extends WcControlledElement<HiddenProps> {
  static override define = { name: 'sys-hidden', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;

  override connectedCallback(): void {
    this.observeProps((_, { control: { name, parameter, defaultValue } }) => {
      const fixed = toText(defaultValue);
      const marker = h('code', {}, `${name} = ${parameter ? `?${parameter}` : `"${fixed}"`}`);
      const isNew = !this.getRegisteredControl();
      this.toggleAttribute('data-editing', this.isStaticRenderMode());
      this.getRootElement().replaceChildren(this.isStaticRenderMode() ? marker : '');
      this.control = this.createControlWithValidation();
      // A lead that waits from an earlier page has brought its own value back.
      if (!isNew || !looselyEqual(this.control.getValue(), defaultValue)) return;
      this.control.setValue((parameter && readParameter(parameter)) || fixed, { skipValidation: true });
      // The visitor could not mend a parameter that breaks the field's rules.
      if (!this.control.isValid()) this.control.setValue(fixed, { skipValidation: true });
    });
  }
}
