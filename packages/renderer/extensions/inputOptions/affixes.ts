import { h } from '@claspo/common/dom/h';
import { toText } from '@claspo/common/utils/toText';
import styles from './affixes.css';
import { describeBy, onInputBound, type BoundInput } from './onInputBound';

const GAP_PX = 6;
const TEXT_STYLES = ['color', 'font-family', 'font-size', 'font-weight', 'font-style'];

/** Puts the affix where the typed text would begin or end, and moves that text aside. */
function makeRoom(wrapper: HTMLElement, input: BoundInput['input'], affix: HTMLElement): void {
  const side = affix.id === 'prefix' ? 'start' : 'end';
  for (const name of TEXT_STYLES) affix.style.setProperty(name, input.style.getPropertyValue(name));
  wrapper.removeAttribute(`data-${affix.id}`);
  const padding = getComputedStyle(input).getPropertyValue(`padding-inline-${side}`);
  affix.style.setProperty(`margin-inline-${side}`, padding);
  wrapper.style.setProperty(`--ps-${affix.id}-room`, `calc(${padding} + ${affix.offsetWidth + GAP_PX}px)`);
  wrapper.setAttribute(`data-${affix.id}`, '');
}

/** `content.inputPrefix` and `content.inputSuffix`: words inside the box that are no part of the answer. */
export function installAffixes(): void {
  onInputBound(styles, ({ input, context, signal }) => {
    const { inputPrefix: prefix, inputSuffix: suffix } = context.props.content ?? {};
    const affixes = Object.entries({ prefix, suffix })
      .filter(([, text]) => text)
      .map(([id, text]) => h('span', { id, class: 'affix' }, h('bdi', {}, toText(text))));
    if (!affixes.length) return;

    const wrapper = h('div', { class: 'affixed', dir: input.getAttribute('dir') });
    input.before(wrapper);
    wrapper.append(input, ...affixes);
    let frame = 0;
    const fit = (): void => affixes.forEach((affix) => makeRoom(wrapper, input, affix));
    // A view has no sizes until it shows, and a font may come later. Resizing within the callback would be an error.
    const sizes = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(fit);
    });
    for (const affix of affixes) {
      describeBy(input, affix);
      sizes.observe(affix);
    }
    sizes.observe(wrapper);
    signal.addEventListener('abort', () => sizes.disconnect());
    queueMicrotask(fit);
  });
}
