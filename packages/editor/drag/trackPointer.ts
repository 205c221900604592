import { focusedElement } from '@popsmith/ui/focus';
import { framePlace } from './framePlace';
import type { Point } from './geometry';

export interface PointerHandlers {
  /** Answering false gives the gesture up. */
  start?(): boolean;
  move(point: Point): void;
  /** With no point when Escape was pressed or the browser took the pointer. */
  end(point: Point | undefined): void;
  /** A finger drags at once, not only sideways or after resting; for what need not scroll. */
  eager?: boolean;
}

const LEFT_BUTTON = 0;
export const RIGHT_BUTTON = 2;

/** How many pixels a press may move and still be a click. */
const SLOP = { mouse: 4, touch: 8 };
const REST_MS = 250;

let dragging = false;

/** Browsers scroll under a finger unless a listener that was there before the touch forbids it. */
export function allowTouchDrags(target: EventTarget, signal: AbortSignal): void {
  const hold = (event: Event): void => {
    if (dragging && event.cancelable) event.preventDefault();
  };
  target.addEventListener('touchmove', hold, { passive: false, signal });
}

/** An event's position in the editor's page, also when it happened in the canvas's frame. */
export function pointOf({ clientX: x, clientY: y, view }: MouseEvent): Point {
  const frame = view !== window && view?.frameElement;
  return frame ? framePlace(frame as HTMLElement).pointOnPage({ x, y }) : { x, y };
}

function focusedFrame(): Window | null | undefined {
  const element = focusedElement();
  return element instanceof HTMLIFrameElement ? element.contentDocument?.defaultView : undefined;
}

/** Follows a press that may become a drag, across the page and the frame. One that stays put remains a click. */
export function trackPointer(down: PointerEvent, handlers: PointerHandlers): void {
  if (down.button !== LEFT_BUTTON || !down.isPrimary) return;
  const pressed = down.currentTarget as Element;
  const view = down.view ?? window;
  const origin = pointOf(down);
  const isTouch = down.pointerType === 'touch';
  const aborter = new AbortController();
  const options = { capture: true, signal: aborter.signal };
  let started = false;

  const finish = (point?: Point): void => {
    aborter.abort();
    dragging = false;
    if (started) handlers.end(point);
  };

  const move = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return;
    const point = pointOf(event);
    if (!started) {
      const [dx, dy] = [Math.abs(point.x - origin.x), Math.abs(point.y - origin.y)];
      if (Math.hypot(dx, dy) < (isTouch ? SLOP.touch : SLOP.mouse)) return;
      const scrolls = isTouch && !handlers.eager && dy > dx && event.timeStamp - down.timeStamp < REST_MS;
      if (scrolls || handlers.start?.() === false) return finish();
      started = true;
      dragging = true;
      // The root outlives any re-render, and a release that it has captured clicks nothing.
      view.document.documentElement.setPointerCapture(down.pointerId);
    }
    handlers.move(point);
  };

  const release = (event: PointerEvent): void => {
    if (event.pointerId === down.pointerId) finish(pointOf(event));
  };
  const cancel = (event: PointerEvent): void => {
    if (event.pointerId === down.pointerId) finish();
  };

  // Captured at once: the very first move may already be over the frame. A press in the frame stays there anyway.
  if (view === window) pressed.setPointerCapture(down.pointerId);
  view.addEventListener('pointermove', move, options);
  view.addEventListener('pointerup', release, options);
  view.addEventListener('pointercancel', cancel, options);
  view.addEventListener('dragstart', (event) => event.preventDefault(), options);
  if (isTouch) {
    const noMenu = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
    };
    view.addEventListener('contextmenu', noMenu, options);
  }
  const escape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !started) return;
    event.preventDefault();
    finish();
  };
  for (const target of new Set([window, view, focusedFrame()])) target?.addEventListener('keydown', escape, options);
}
