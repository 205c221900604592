import { detach } from '@claspo/common/dom/detach';
import { h, setAttributes } from '@claspo/common/dom/h';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import { icon } from '../shared/icon';
import manifest, { type SliderProps } from './SysSlider.manifest';
import styles from './SysSliderComponent.css';

const SWIPE_PX = 40;
const DEFAULT_SECONDS = 5;
const FEWEST_SECONDS = 2;

export default class SysSliderComponent extends WcElement<SliderProps> {
  static override define = { name: 'sys-slider', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;
  #index = 0;
  #current?: Element;
  #timer?: ReturnType<typeof setInterval>;
  #slot = h('slot');
  #dots = h('div', { class: 'dots' });
  #pause = h('button');
  #controls = h('div', { class: 'controls' });

  override connectedCallback(): void {
    this.getRootElement().replaceChildren(this.#slot);
    // On the canvas the slides stand one below the other, so that each can be edited.
    if (this.isStaticRenderMode()) return;
    const { autoplay } = this.getProps().content;
    this.#slot.className = 'stacked';
    this.#controls.replaceChildren(
      this.#arrow(this.getMessage('PREVIOUS'), 'm15 6-6 6 6 6', -1),
      this.#dots,
      this.#arrow(this.getMessage('NEXT'), 'm9 6 6 6-6 6', 1),
      autoplay ? this.#pause : '',
    );
    this.getRootElement().append(this.#controls);
    this.#show(this.#index);
    this.#play(!!autoplay && !matchMedia('(prefers-reduced-motion)').matches);

    this.listen(this.#pause, 'click', () => this.#play(!this.#timer));
    this.listen(this.#slot, 'focusin', () => this.#play(false));
    this.listen(this, 'reveal', ({ target }) =>
      this.#turnTo(this.#slides.findIndex((slide) => slide.contains(target as Node))),
    );
    this.#listenForSwipes();
    // Conditions hide and show slides.
    const observer = new MutationObserver(() => {
      const current = this.#slides.findIndex((slide) => slide === this.#current);
      this.#show(current < 0 ? Math.min(this.#index, this.#slides.length - 1) : current);
    });
    for (const slide of this.children) observer.observe(slide, { attributeFilter: ['hidden'] });
    this.signal.addEventListener('abort', () => observer.disconnect());
  }

  override disconnectedCallback(): void {
    clearInterval(this.#timer);
  }

  get #slides(): Element[] {
    return [...this.children].filter((child) => child.matches(':not([hidden],.notice)'));
  }

  #arrow(label: string, path: string, step: number): HTMLElement {
    const button = h('button', { class: 'arrow', 'aria-label': label }, icon(path));
    this.listen(button, 'click', () => this.#turnTo(this.#index + step));
    return button;
  }

  #listenForSwipes(): void {
    let startX = 0;
    this.listen(this.#slot, 'pointerdown', ({ clientX }) => {
      startX = clientX;
    });
    this.listen(this.#slot, 'pointerup', (event) => {
      const distance = (startX - event.clientX) * (getComputedStyle(this).direction === 'rtl' ? -1 : 1);
      const onField = (event.composedPath()[0] as Element).matches('input,textarea');
      if (event.pointerType !== 'mouse' && !onField && Math.abs(distance) > SWIPE_PX)
        this.#turnTo(this.#index + Math.sign(distance));
    });
  }

  /** Once the visitor turns the slides, they no longer turn by themselves. */
  #turnTo(index: number): void {
    this.#play(false);
    this.#show(index);
  }

  #play(playing: boolean): void {
    const delay = Math.max(this.getProps().content.seconds || DEFAULT_SECONDS, FEWEST_SECONDS) * 1000;
    const advance = (): void => {
      if (!this.#slot.matches(':hover')) this.#show(this.#index + 1);
    };
    clearInterval(this.#timer);
    this.#timer = playing ? setInterval(advance, delay) : undefined;
    this.#slot.setAttribute('aria-live', playing ? 'off' : 'polite');
    this.#pause.setAttribute('aria-label', playing ? this.getMessage('PAUSE') : this.getMessage('PLAY'));
    this.#pause.replaceChildren(icon(playing ? 'M9 6v12M15 6v12' : 'm8 6 10 6-10 6z'));
  }

  #show(wanted: number): void {
    const slides = this.#slides;
    const total = slides.length;
    this.#index = total ? (wanted + total) % total : 0;
    this.#current = slides[this.#index];
    this.#controls.hidden = total < 2;
    while (this.#dots.children.length > total) detach(this.#dots.lastChild);
    slides.forEach((slide, index) => {
      const label = this.getMessage('POSITION', { index: index + 1, total });
      const current = index === this.#index;
      const dot = (this.#dots.children[index] ?? this.#dots.appendChild(h('button'))) as HTMLElement;
      dot.onclick = () => this.#turnTo(index);
      setAttributes(dot, { 'aria-label': label, 'aria-current': current && 'true' });
      setAttributes(slide, { role: 'group', 'aria-label': label, inert: !current });
    });
  }
}
