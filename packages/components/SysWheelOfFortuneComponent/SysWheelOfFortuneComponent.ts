import { h } from '@claspo/common/dom/h';
import { range } from '@claspo/common/utils/range';
import { GameElement, type PrizeLabel, type WonPrize } from '@claspo/renderer/sdk/GameElement';
import { icon } from '../shared/icon';
import manifest, { type WheelProps } from './SysWheelOfFortune.manifest';
import styles from './SysWheelOfFortuneComponent.css';

const SPIN_ICON = 'M20 12a8 8 0 1 1-2.6-5.9L20 8.5M20 3.5v5h-5';
const FEWEST_FIELDS = 5;
const USUAL_FIELDS = 8;
const BULBS = 16;
const LARGEST_FONT = 1.1;
const SMALLEST_FONT = 0.6;

function fillOf(index: number, count: number): string {
  const inThrees = count % 3 === 0 && count % 4 !== 0;
  const fills = inThrees ? ['accent', 'tint', 'accent-alt'] : ['accent', 'tint', 'accent-alt', 'tint'];
  // The last field must not have the colour of the first.
  return index === count - 1 && index % fills.length === 0 ? 'accent-deep' : (fills[index % fills.length] as string);
}

/** In the wheel's `em`, of which a label is six long. Chinese, Japanese and Korean letters count twice. */
function fontSizeOf(label: string, count: number): number {
  const length = label.replace(/[\u2e80-\uffff]/g, 'xx').length;
  const longestWord = Math.max(...label.split(/[\s\u2e80-\uffff-]/).map((word) => word.length));
  const byRoom = Math.sqrt(115 / count / length);
  const fitting = Math.min(LARGEST_FONT, 10 / longestWord, byRoom);
  // With very many fields, even one line has to shrink.
  return Math.min(Math.max(fitting, SMALLEST_FONT), 16 / count);
}

function turned(tag: 'i' | 'li', turn: number): HTMLElement {
  const element = h(tag);
  element.style.transform = `rotate(${turn}turn)`;
  return element;
}

/** Every field has the same size, so the wheel tells nothing of the odds. */
export default class SysWheelOfFortuneComponent extends GameElement<WheelProps> {
  static override define = { name: 'sys-wheel-of-fortune', model: manifest.name, manifest };
  static override styles = [GameElement.styles, styles].flat();
  override manifest = manifest;
  #fields: (PrizeLabel | undefined)[] = [];
  #disc: HTMLElement = h('ul');

  protected renderGame(prizes: PrizeLabel[]): Node {
    // A few prizes go round more than once, and are read out once.
    this.#fields = prizes.length
      ? range(prizes.length < FEWEST_FIELDS ? Math.floor(USUAL_FIELDS / prizes.length) : 1).flatMap(() => prizes)
      : range(USUAL_FIELDS).map(() => undefined);
    const count = this.#fields.length;
    const items = this.#fields.map((prize, index) => {
      const item = turned('li', index / count);
      item.className = fillOf(index, count);
      item.setAttribute('aria-hidden', String(index >= prizes.length));
      if (!prize) return item;
      const label = item.appendChild(h('span', { dir: 'auto' }, prize.label));
      label.style.fontSize = `${fontSizeOf(prize.label, count)}em`;
      return item;
    });
    const stops = items.map(({ className }, index) => `var(--ps-${className}) 0 ${(index + 1) / count}turn`);
    this.#disc = h('ul', { 'aria-label': this.getMessage('GAME_PRIZES') }, ...items);
    // The first field starts under the pointer, which is on the right, where a label reads level.
    this.#disc.style.background = `conic-gradient(from ${0.25 - 0.5 / count}turn,${stops.join()})`;
    this.#disc.style.setProperty('--half', `${0.5 / count}turn`);

    const hub = h('button', { 'aria-label': this.getMessage('GAME_SPIN') }, icon(SPIN_ICON));
    hub.onclick = () => this.start();
    const bulbs = range(BULBS).map((index) => turned('i', index / BULBS));
    return h('div', { class: 'wheel' }, h('div', { class: 'rim' }, ...bulbs, this.#disc), hub);
  }

  protected play(prize: WonPrize): Promise<void> {
    const seconds = Math.min(Math.max(this.getProps().content.seconds || 0, 1), 10);
    this.style.setProperty('--seconds', `${seconds}s`);
    // A wheel that was drawn a moment ago has no position yet from which to turn.
    this.#disc.getBoundingClientRect();
    this.#turnTo(prize, Math.ceil(seconds) + 1);
    return this.motion(seconds * 1000);
  }

  protected showResult(prize: WonPrize): void {
    this.style.setProperty('--seconds', '0s');
    this.#turnTo(prize, 0);
  }

  #turnTo({ id }: WonPrize, fullTurns: number): void {
    const index = this.#fields.findIndex((field) => field?.id === id);
    // A prize of an earlier visit may have left the pool. The pointer then rests between two fields.
    this.#disc.style.transform = `rotate(${fullTurns - (index < 0 ? 0.5 : index) / this.#fields.length}turn)`;
  }
}
