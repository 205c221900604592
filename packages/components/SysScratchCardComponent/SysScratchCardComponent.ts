import { h } from '@claspo/common/dom/h';
import { GameElement, type WonPrize } from '@claspo/renderer/sdk/GameElement';
import { icon } from '../shared/icon';
import { followScratching } from './followScratching';
import manifest, { type ScratchCardProps } from './SysScratchCard.manifest';
import styles from './SysScratchCardComponent.css';

const STAR_ICON = 'm12 3 2.7 5.8 6.3.8-4.7 4.3 1.3 6.3-5.6-3.1-5.6 3.1 1.3-6.3L3 9.6l6.3-.8z';
const LONG_LABEL = 18;

/** The prize lies over the foil and is clipped to what was scratched, so both are plain CSS in the theme's colours. */
export default class SysScratchCardComponent extends GameElement<ScratchCardProps> {
  static override define = { name: 'sys-scratch-card', model: manifest.name, manifest };
  static override styles = [GameElement.styles, styles].flat();
  override manifest = manifest;
  #foil = h('button');
  #face = h('div');

  protected renderGame(): Node {
    const text = this.getProps().content.text || this.getMessage('GAME_SCRATCH');
    this.#foil = h('button', {}, h('span', { class: 'coin' }, icon(STAR_ICON)), h('span', {}, text));
    this.#face = h('div', { class: 'face', 'aria-hidden': 'true' });
    this.#foil.onclick = () => this.start();
    return h('div', { class: 'ticket' }, h('div', { class: 'field' }, this.#foil, this.#face));
  }

  protected async play({ label }: WonPrize): Promise<void> {
    this.#write(label);
    this.prompt(this.getMessage('GAME_SCRATCH'));
    await followScratching(this.#foil, (path) => {
      this.#face.style.clipPath = `path("${path}")`;
    });
  }

  protected showResult({ label, code }: WonPrize): void {
    this.#write(label);
    if (code) this.#face.append(h('code', { dir: 'ltr', translate: 'no' }, code));
    this.#face.classList.add('open');
    this.#foil.setAttribute('aria-disabled', 'true');
  }

  #write(label: string): void {
    this.#face.replaceChildren(h('b', { dir: 'auto', class: label.length > LONG_LABEL && 'long' }, label));
  }
}
