import type { Focus, LibraryImage } from '@claspo/common/api/images';
import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { t } from '../i18n/t';
import type { Library } from './Library';

const STEP = 5;
const ARROWS: Record<string, Focus> = {
  ArrowLeft: { x: -STEP, y: 0 },
  ArrowRight: { x: STEP, y: 0 },
  ArrowUp: { x: 0, y: -STEP },
  ArrowDown: { x: 0, y: STEP },
};

const percent = (value: number): number => Math.min(100, Math.max(0, Math.round(value)));

/** The style of a cropped `<img>`. */
export const aroundFocus = ({ focus }: LibraryImage): unknown =>
  styleMap({ objectPosition: `${focus.x}% ${focus.y}%` });

/** The picture with a point to drag or to move by arrow keys, and how it would be cropped to three shapes. */
export function focusInput(library: Library, image: LibraryImage): unknown {
  const move = (x: number, y: number): void => {
    image.focus = { x: percent(x), y: percent(y) };
    library.changed();
  };
  const drag = (event: PointerEvent): void => {
    if (event.button) return;
    const area = event.currentTarget as HTMLElement;
    const before = image.focus;
    const follow = ({ clientX, clientY }: PointerEvent): void => {
      const { left, top, width, height } = area.getBoundingClientRect();
      move(((clientX - left) / width) * 100, ((clientY - top) / height) * 100);
    };
    const finish = (): void => {
      area.removeEventListener('pointermove', follow);
      void library.saveFocus(image, before);
    };
    area.setPointerCapture(event.pointerId);
    area.addEventListener('pointermove', follow);
    area.addEventListener('lostpointercapture', finish, { once: true });
    follow(event);
  };
  const nudge = (event: KeyboardEvent): void => {
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    const before = image.focus;
    move(before.x + step.x, before.y + step.y);
    void library.saveFocus(image, before);
  };

  const { x, y } = image.focus;
  const ratio = image.width / image.height;
  return html`
    <div class="stage">
      <div class="aim checked" style=${styleMap({ '--ratio': ratio })} @pointerdown=${drag}>
        <img src=${image.thumbnailUrl} alt="" draggable="false" />
        <button
          class="point"
          style=${styleMap({ left: `${x}%`, top: `${y}%` })}
          aria-label=${t('Focal point: {x}% from the left, {y}% from the top', { x, y })}
          aria-describedby="focus-help"
          @keydown=${nudge}
        ></button>
      </div>
    </div>
    <div class="crops" aria-hidden="true">
      ${['band', 'square', 'column'].map((shape) => html`<img class="checked ${shape}" src=${image.thumbnailUrl} alt="" style=${aroundFocus(image)} />`)}
    </div>
    <p id="focus-help" class="muted">
      ${t('Drag the point onto what must stay in sight when the picture is cropped. A widget gets it at its next publish.')}
    </p>
  `;
}
