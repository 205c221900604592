import { setAttributes, type Attributes } from '@claspo/common/dom/h';
import { BASELINE, fontFor, HEIGHT, PEN_WIDTH, WIDTH, type Signature } from './picture';

type Point = [x: number, y: number];

function svg(tag: string, attributes: Attributes, ...children: Node[]): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

/** Shows a signature in the text's colour, and follows a finger, a pen or the mouse. */
export class Pad {
  #ink = svg('path', { class: 'ink', 'stroke-width': PEN_WIDTH });
  #letters = svg('text', { x: WIDTH / 2, y: BASELINE });
  readonly element = svg('svg', { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, 'aria-hidden': 'true' }, this.#ink, this.#letters);
  /** A second finger, or the palm, does not draw. */
  #pointerId?: number;
  #last: Point = [0, 0];

  /** `onInk` gets each further piece of an SVG path, and `onLift` is called at the end of a stroke. */
  constructor(onInk: (piece: string) => void, onLift: () => void) {
    const { element } = this;
    element.onpointerdown = (event) => {
      if (event.button || this.#pointerId !== undefined) return;
      this.#pointerId = event.pointerId;
      this.#last = this.#pointOf(event);
      // A line of almost no length is the dot on an i.
      onInk(`M${this.#last.join()}h.1`);
      element.setPointerCapture(event.pointerId);
    };
    element.onpointermove = (event) => {
      if (event.pointerId !== this.#pointerId) return;
      const [lastX, lastY] = this.#last;
      const [x, y] = this.#pointOf(event);
      this.#last = [x, y];
      // Curves between the midpoints smooth the corners that a quick hand leaves.
      onInk(`Q${lastX},${lastY} ${(lastX + x) / 2},${(lastY + y) / 2}`);
    };
    const lift = (event: PointerEvent): void => {
      if (event.pointerId !== this.#pointerId) return;
      this.#pointerId = undefined;
      onInk(`L${this.#last.join()}`);
      onLift();
    };
    for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const)
      element.addEventListener(type, lift);
  }

  show({ path, name }: Signature): void {
    this.#ink.setAttribute('d', name ? '' : path);
    this.#letters.textContent = name;
    if (name) this.#letters.style.font = fontFor(name);
  }

  #pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    const within = (share: number, size: number): number => Math.round(Math.min(Math.max(share, 0), 1) * size * 2) / 2;
    return [within((clientX - left) / width, WIDTH), within((clientY - top) / height, HEIGHT)];
  }
}
