import { h } from '@claspo/common/dom/h';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import stack from '../shared/stack.css';
import view from '../shared/view.css';
import manifest from './SysContainer.manifest';
import styles from './SysContainerComponent.css';

export default class SysContainerComponent extends WcElement {
  static override define = { name: 'sys-container', model: manifest.name, manifest };
  static override styles: string | string[] = stack + view + styles;
  override manifest = manifest;

  override connectedCallback(): void {
    this.getRootElement().replaceChildren(h('slot'));
  }
}
