import { clickActions } from '@claspo/common/document/actions';
import { h } from '@claspo/common/dom/h';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import manifest, { type ImageProps } from './SysImage.manifest';
import styles from './SysImageComponent.css';

export default class SysImageComponent extends WcElement<ImageProps> {
  static override define = { name: 'sys-image', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;

  override connectedCallback(): void {
    this.observeProps((_, props) => {
      const src = props.control?.imageSource?.url;
      const alt = props.content?.alt ?? '';
      // A lazy image is not fetched while it is hidden. Browsers must hear of that before they hear of the address.
      const loading = !src?.startsWith('data:') && 'lazy';
      const image = src
        ? h('img', { loading, src, alt, decoding: 'async', 'cl-element': 'image' })
        : h('div', { class: 'empty', 'cl-element': 'image' });
      // A decoration that failed leaves no broken icon; the editor keeps a box to select.
      this.listen(image, 'error', () => {
        if (this.isStaticRenderMode()) image.classList.add('empty');
        else image.hidden = !alt;
      });
      this.getRootElement().replaceChildren(
        clickActions(props).length ? h('button', { 'aria-label': alt || this.getMessage('OPEN') }, image) : image,
      );
    });
  }
}
