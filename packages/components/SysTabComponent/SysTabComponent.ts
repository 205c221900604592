import { h } from '@claspo/common/dom/h';
import type { PropsOf } from '@claspo/renderer/sdk/defineManifest';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import stack from '../shared/stack.css';
import manifest from './SysTab.manifest';
import styles from './SysTabComponent.css';

/** One panel of SysTabsComponent, which fires `activate` and `inactivate` on it. */
export default class SysTabComponent extends WcElement<PropsOf<typeof manifest>> {
  static override define = { name: 'sys-tab', model: manifest.name, manifest };
  static override styles: string | string[] = stack + styles;
  override manifest = manifest;

  override connectedCallback(): void {
    this.observeProps((_, { content }) => {
      // The canvas shows all panels at once, so each says which it is.
      const caption = this.isStaticRenderMode()
        ? h('div', { class: 'caption', 'cl-inline-edit': 'content,label', 'cl-inline-plain': true }, content.label)
        : '';
      this.getRootElement().replaceChildren(caption, h('slot'));
    });
  }

  select(): void {
    this.dispatchEvent(new Event('reveal', { bubbles: true }));
  }
}
