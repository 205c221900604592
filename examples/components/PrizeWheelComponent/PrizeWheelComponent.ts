import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { h } from '@claspo/common/dom/h';
import type { PropsOf } from '@claspo/renderer/sdk/defineManifest';
import WcControlledElement from '@claspo/renderer/sdk/WcControlledElement';
import manifest from './PrizeWheel.manifest';
import styles from './PrizeWheelComponent.css';

const FULL_TURNS = 5;

export default class PrizeWheelComponent extends WcControlledElement<PropsOf<typeof manifest>> {
  static define = { name: 'my-prize-wheel', model: manifest.name, manifest };
  static styles = styles;

  #wheel = h('div', { class: 'wheel', 'aria-hidden': 'true' });
  #button = h('button', { 'cl-element': 'button' });
  #result = h('p', { role: 'status' });
  #spinning?: Promise<void>;

  connectedCallback(): void {
    this.getRootElement().replaceChildren(
      h('div', { class: 'stage' }, this.#wheel, this.#button),
      this.#result,
      h('div', { class: 'input-tooltip' }),
    );
    this.observeProps((_, { content, control }) => {
      const prizes = sortedOptions(control);
      const labels = prizes.map(({ label }) => h('span', {}, label));
      labels.forEach((label, index) => label.style.setProperty('--index', String(index)));
      this.#wheel.style.setProperty('--count', String(prizes.length));
      this.#wheel.replaceChildren(...labels);
      this.#button.textContent = content.spin;
    });
    // A visitor who sends the form in mid-spin waits for the prize.
    this.control = this.createControlWithValidation([], {
      element: this.#button,
      elementToListen: this.#wheel,
      beforeSubmit: () => this.#spinning,
    });
    this.listen(this.#button, 'click', () => {
      this.#spinning ??= this.#spin();
      return this.#spinning;
    });
  }

  async #spin(): Promise<void> {
    const prizes = sortedOptions(this.getProps().control);
    const index = Math.floor(Math.random() * prizes.length);
    const prize = prizes[index];
    if (!prize) return;
    this.#button.setAttribute('aria-disabled', 'true');
    this.#wheel.style.rotate = `${FULL_TURNS - index / prizes.length}turn`;
    // With reduced motion there is no transition to wait for.
    await Promise.allSettled(this.#wheel.getAnimations().map(({ finished }) => finished));
    this.#result.textContent = prize.label;
    this.control.setValue(optionValue(prize));
    this.services.eventEmitter.emit('prizeWon', prize);
  }
}
