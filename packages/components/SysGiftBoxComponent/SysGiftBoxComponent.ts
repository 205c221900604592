import { h } from '@claspo/common/dom/h';
import { range } from '@claspo/common/utils/range';
import { GameElement } from '@claspo/renderer/sdk/GameElement';
import manifest, { type GiftBoxProps } from './SysGiftBox.manifest';
import styles from './SysGiftBoxComponent.css';

const MOST_BOXES = 5;
const SHAKE_MS = 900;
/** Where the middle of the open box comes to stand, as a share of the game's width. */
const OPEN_BOX_AT = 0.22;

/** Whichever box is picked holds what the server drew. */
export default class SysGiftBoxComponent extends GameElement<GiftBoxProps> {
  static override define = { name: 'sys-gift-box', model: manifest.name, manifest };
  static override styles = [GameElement.styles, styles].flat();
  override manifest = manifest;
  #boxes: HTMLElement[] = [];
  /** The index of the visitor's box, which may be picked before the form is sent. */
  #picked?: number;
  #onPick?: () => void;
  #isDecided = false;

  protected renderGame(): Node {
    const count = Math.min(Math.max(Math.round(this.getProps().content.boxes) || 1, 1), MOST_BOXES);
    this.#boxes = range(count).map((index) => {
      const name = this.getMessage('GAME_BOX', { index: index + 1 });
      const box = h('button', { 'aria-label': name }, h('i', { class: 'body' }), h('i', { class: 'lid' }));
      box.onclick = () => this.#pick(index);
      return box;
    });
    this.#mark();
    return h('div', { class: 'boxes', role: 'group', 'aria-label': this.getMessage('GAME_PICK_BOX') }, ...this.#boxes);
  }

  protected async play(): Promise<void> {
    if (this.#picked === undefined && this.#boxes.length > 1) {
      this.prompt(this.getMessage('GAME_PICK_BOX'));
      await new Promise<void>((resolve) => {
        this.#onPick = resolve;
      });
      this.prompt('');
    }
    this.#decide('shaking')?.focus();
    await this.motion(SHAKE_MS);
  }

  protected showResult(): void {
    const box = this.#decide('open');
    box?.style.setProperty('--to-left', `${this.offsetWidth * OPEN_BOX_AT - box.offsetWidth / 2 - box.offsetLeft}px`);
  }

  #pick(index: number): void {
    if (this.#isDecided || this.isStaticRenderMode()) return;
    this.#picked = index;
    this.#mark();
    this.#onPick?.();
    this.start();
  }

  #mark(): void {
    this.#boxes.forEach((box, index) => box.setAttribute('aria-pressed', String(index === this.#picked)));
  }

  /** Makes the pick final, and returns its box. */
  #decide(look: string): HTMLElement | undefined {
    this.#isDecided = true;
    this.#picked ??= Math.floor(this.#boxes.length / 2);
    this.#mark();
    this.#boxes.forEach((box, index) => {
      box.className = index === this.#picked ? look : 'passed';
      box.setAttribute('aria-disabled', 'true');
    });
    return this.#boxes[this.#picked];
  }
}
