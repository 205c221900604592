import type { NodeProps } from '@claspo/common/document/types';
import { h } from '@claspo/common/dom/h';
import { sharePrize } from '@claspo/common/prizes/sharePrize';
import type { Draw, PrizeLabel, WonPrize } from '@claspo/common/prizes/types';
import { fieldsIn } from '../form/checkFields';
import { confetti } from '../games/confetti';
import { formAround } from '../games/formAround';
import styles from '../games/game.css';
import { keepDraw, lastDraw, markSeen } from '../games/lastPlay';
import type { LiveWidget } from '../widget/LiveWidget';
import { contexts, type NodeContext } from '../widget/NodeContext';
import { drawMessage, observeDraw, observePrizes } from './prizes';
import { WcElement } from './WcElement';

export type { PrizeLabel, WonPrize };

/** How long a result stays before the next view takes its place. */
const READING_MS = 1800;
/** A longer label is set smaller, or its banner would hide the game on a phone. */
const LONG_LABEL = 24;

/**
 * The base of a game. The server draws when the form is sent, and the game acts out what it drew. The base holds the
 * view until then, says the result, and remembers it. The host's `data-state` is `ready`, `playing`, or the outcome.
 */
export abstract class GameElement<Props extends NodeProps = NodeProps> extends WcElement<Props> {
  static override styles: string | string[] = styles;

  #banner = h('p', { class: 'banner', role: 'status', 'cl-element': 'result' });
  #prizes: PrizeLabel[] = [];
  /** The draw that is being played, or has been. */
  #draw?: Draw;

  /** Builds the game at rest. It runs again when props or prizes change. `prizes` is empty while there is no pool. */
  protected abstract renderGame(prizes: PrizeLabel[]): Node;

  /** Acts out the draw of a prize or a blank, and may wait for the visitor. The view stays until it settles. */
  protected abstract play(prize: WonPrize): Promise<unknown>;

  /** Puts the game in its final position at once: after `play`, and in its place when the visitor comes back. */
  protected abstract showResult(prize: WonPrize): void;

  override connectedCallback(): void {
    const { signal } = this;
    this.dataset.state ??= 'ready';
    observePrizes(this, (prizes) => {
      this.#prizes = prizes;
      this.#render();
    });
    this.observeProps((previous) => previous && this.#render());
    if (this.isStaticRenderMode()) return;
    // A view is built a moment before it is shown.
    queueMicrotask(() => {
      if (signal.aborted) return;
      observeDraw(this, (draw) => this.#follow(draw));
      if (!this.#widget.draw) this.#restore();
    });
  }

  /** Presses the form's button, so that a press on the game starts it too. Does nothing once there is a draw. */
  protected start(): void {
    if (!this.#draw && !this.isStaticRenderMode()) formAround(this, this.#widget).button?.click();
  }

  /** Tells the visitor what to do, in the place where the result will stand. */
  protected prompt(text: string): void {
    this.#banner.replaceChildren(text);
  }

  /** Waits for a CSS transition or animation of this length. Under reduced motion there is none to wait for. */
  protected motion(milliseconds: number): Promise<void> {
    return pause(matchMedia('(prefers-reduced-motion)').matches ? 0 : milliseconds);
  }

  get #widget(): LiveWidget {
    return (contexts.get(this) as NodeContext).widget;
  }

  #render(): void {
    this.getRootElement().replaceChildren(this.renderGame(this.#prizes), this.#banner);
    if (this.#draw?.prize) this.showResult(this.#draw.prize);
  }

  #say({ status, prize }: Draw): void {
    const message = drawMessage(this, status);
    this.dataset.state = status;
    if (!prize) return this.#banner.replaceChildren(message);
    const code = prize.code ? h('code', { dir: 'ltr', translate: 'no' }, prize.code) : '';
    const label = h('b', { dir: 'auto', class: prize.label.length > LONG_LABEL && 'long' }, prize.label);
    this.#banner.replaceChildren(h('small', {}, message), ' ', label, ' ', code);
  }

  #settle(draw: Draw): void {
    this.#draw = draw;
    this.#widget.draw = draw;
    if (draw.prize) this.showResult(draw.prize);
    this.#say(draw);
    sharePrize(this.#widget.form, draw);
    this.signal.addEventListener('abort', () => markSeen(this.services.config));
  }

  /** Shows a visitor who has played what came of it, in place of a second go. */
  #restore(): void {
    const draw = lastDraw(this.services.config);
    if (!draw) return;
    const widget = this.#widget;
    const { index, nextView, lock } = formAround(this, widget);
    this.#settle(draw);
    // A result that is never closed comes back only once.
    addEventListener('pagehide', () => markSeen(this.services.config));
    widget.events.emit('sentEarlier');
    const next = nextView == null ? -1 : widget.findView(nextView, 1);
    const view = widget.views[next];
    if (!view) lock(true);
    // A further step could not be sent without the answers of this one.
    else if (fieldsIn(view).length) widget.discardView(next);
    else if (widget.viewIndex === index) widget.showView(next);
  }

  async #follow(draw: Draw): Promise<void> {
    const widget = this.#widget;
    const { config } = this.services;
    const earlier = this.#draw ?? lastDraw(config);
    if (earlier && (this.#draw || !draw.prize)) return this.#settle(draw.prize ? draw : earlier);
    if (draw.status === 'waiting' || draw.status === 'noAddress') return this.#say(draw);

    const { index, nextView, lock } = formAround(this, widget);
    if (draw.prize) {
      this.#draw = draw;
      keepDraw(config, draw);
    }
    // Conditions, the device or a closed widget hide the game, so nobody could finish it.
    const hiddenBy = this.closest('[hidden]');
    if (!this.isConnected || widget.views[index]?.contains(hiddenBy)) return this.#settle(draw);

    if (hiddenBy) widget.showView(index);
    const { signal } = this;
    const left = new Promise((resolve) => signal.addEventListener('abort', resolve));
    sharePrize(widget.form);
    this.#banner.replaceChildren();
    this.toggleAttribute('data-playing', true);
    lock(true);
    try {
      if (draw.prize) await Promise.race([this.#play(draw.prize), left]);
    } finally {
      // A game that throws must not keep the prize from its winner.
      if (!signal.aborted) await this.#finish(draw);
      this.toggleAttribute('data-playing', false);
      lock(!!draw.prize && nextView == null);
    }
  }

  #play(prize: WonPrize): Promise<unknown> {
    const root = this.getRootElement();
    this.dataset.state = 'playing';
    // A tab or a slide opens for it, as for a field with an error.
    this.dispatchEvent(new Event('reveal', { bubbles: true }));
    if (!root.activeElement) root.querySelector('button')?.focus({ preventScroll: true });
    this.scrollIntoView({ block: 'nearest' });
    return this.play(prize);
  }

  #finish(draw: Draw): Promise<void> {
    if (draw.prize) this.#settle(draw);
    else this.#say(draw);
    sharePrize(this.#widget.form, draw);
    if (draw.status === 'won') this.#banner.before(confetti());
    return pause(READING_MS);
  }
}

const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

export default GameElement;
