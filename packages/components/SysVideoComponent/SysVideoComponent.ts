import { h } from '@claspo/common/dom/h';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import { icon } from '../shared/icon';
import { webAddress } from '../shared/webAddress';
import { embedUrl } from './embedUrl';
import manifest, { type VideoProps } from './SysVideo.manifest';
import styles from './SysVideoComponent.css';

export default class SysVideoComponent extends WcElement<VideoProps> {
  static override define = { name: 'sys-video', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;
  #frame = h('div', { 'cl-element': 'video' });

  override connectedCallback(): void {
    this.getRootElement().replaceChildren(this.#frame);
    this.observeProps(() => this.#showCover());
    // A video that was hidden with its view or its popup would go on sounding.
    const observer = new ResizeObserver(() => {
      if (!this.offsetWidth) this.#showCover();
    });
    observer.observe(this);
    this.signal.addEventListener('abort', () => observer.disconnect());
  }

  override disconnectedCallback(): void {
    this.#frame.replaceChildren();
  }

  #showCover(failure = ''): void {
    const { url, title, poster } = this.getProps().content;
    const address = webAddress(url);
    const name = [this.getMessage('PLAY'), title].filter(Boolean).join(': ');
    const caption = failure || title;
    const cover = h(
      'button',
      { 'aria-label': name, disabled: !address && !this.isStaticRenderMode() },
      poster ? h('img', { loading: 'lazy', src: poster, alt: '' }) : '',
      icon('m9 7 9 5-9 5z'),
    );
    if (address && !this.isStaticRenderMode()) cover.onclick = () => this.#play(address, title || name);
    this.#frame.replaceChildren(cover, caption ? h('span', { role: !!failure && 'alert' }, caption) : '');
  }

  #play(address: string, title: string): void {
    const src = embedUrl(new URL(address, location.href));
    const player = src
      ? h('iframe', {
          src,
          title,
          allow: 'autoplay; fullscreen; picture-in-picture; encrypted-media',
          // YouTube refuses to play for a page that hides its origin.
          referrerpolicy: 'strict-origin-when-cross-origin',
        })
      : h('video', { src: address, 'aria-label': title, controls: true, autoplay: true, playsinline: true });
    player.onerror = () => this.#showCover(this.getMessage('LOAD_FAILED'));
    this.#frame.replaceChildren(player);
    player.focus();
  }
}
