import { h } from '@claspo/common/dom/h';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import view from '../shared/view.css';
import manifest, { type ColumnsProps } from './SysColumns.manifest';
import styles from './SysColumnsComponent.css';

export default class SysColumnsComponent extends WcElement<ColumnsProps> {
  static override define = { name: 'sys-columns', model: manifest.name, manifest };
  static override styles: string | string[] = view + styles;
  override manifest = manifest;

  override connectedCallback(): void {
    const arrange = (): boolean =>
      this.toggleAttribute('data-stacked', !!this.getProps().isResponsive && this.getEnvironment() === 'mobile');
    this.getRootElement().replaceChildren(h('slot'));
    this.observeProps(arrange);
    this.observeEnvironment(arrange);
  }
}
