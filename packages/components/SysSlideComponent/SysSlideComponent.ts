import { h } from '@claspo/common/dom/h';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import styles from '../shared/stack.css';
import manifest from './SysSlide.manifest';

export default class SysSlideComponent extends WcElement {
  static override define = { name: 'sys-slide', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;

  override connectedCallback(): void {
    this.getRootElement().replaceChildren(h('slot'));
  }
}
