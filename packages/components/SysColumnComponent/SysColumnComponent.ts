import { h } from '@claspo/common/dom/h';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import stack from '../shared/stack.css';
import manifest, { type ColumnProps } from './SysColumn.manifest';
import styles from './SysColumnComponent.css';

export default class SysColumnComponent extends WcElement<ColumnProps> {
  static override define = { name: 'sys-column', model: manifest.name, manifest };
  static override styles: string | string[] = stack + styles;
  override manifest = manifest;

  override connectedCallback(): void {
    this.getRootElement().replaceChildren(h('slot'));
    this.observeProps((_, { content }) => this.style.setProperty('--share', String(+content.size || 1)));
  }
}
