import { WcElement } from '@claspo/renderer/sdk/WcElement';
import manifest, { type SpacerProps } from './SysSpacer.manifest';
import styles from './SysSpacerComponent.css';

export default class SysSpacerComponent extends WcElement<SpacerProps> {
  static override define = { name: 'sys-spacer', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;

  override connectedCallback(): void {
    this.observeProps((_, { content }) => this.toggleAttribute('data-grow', !!content?.grow));
  }
}
