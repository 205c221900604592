import { h } from '@claspo/common/dom/h';
import { own } from '@claspo/common/utils/objects';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import { icon } from '../shared/icon';
import { webAddress } from '../shared/webAddress';
import { NETWORKS } from './networks';
import manifest, { type SocialProps } from './SysSocial.manifest';
import styles from './SysSocialComponent.css';

export default class SysSocialComponent extends WcElement<SocialProps> {
  static override define = { name: 'sys-social', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;

  override connectedCallback(): void {
    this.observeProps((_, { content }) => {
      const editing = this.isStaticRenderMode();
      const links = (content.links ?? []).flatMap(({ network = '', url }) => {
        const href = webAddress(url);
        const [name, path = ''] = own(NETWORKS, network) ?? NETWORKS.website ?? [];
        if (!href && !editing) return [];
        const title = name || href?.replace(/^\w+:\/*/, '');
        const target = /^https?:/i.test(href ?? '') && '_blank';
        return h('a', { href: !editing && href, target, rel: 'noopener', title, 'cl-element': 'link' }, icon(path));
      });
      this.getRootElement().replaceChildren(...links);
    });
  }
}
