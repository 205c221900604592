import type { Draw } from '@claspo/common/prizes/types';
import { announceDraw } from '../prizes/announce';
import type { GameElement } from '../sdk/GameElement';
import type { ComponentClass } from '../widget/types';
import { mount, type Mounted, type MountOptions } from './mount';

export interface MountedGame<Game extends GameElement> extends Mounted<Game> {
  /** Answers as the server does, and lets time pass until the game has ended or waits for the visitor. */
  draw(draw: Draw): Promise<void>;
  /** Lets time pass, after a move of the visitor's. */
  settle(): Promise<void>;
  /** Whether the game keeps the form from going on to its next view. */
  isHolding(): boolean;
  /** The prompt or the result, as a screen reader hears it. */
  status(): string;
  /** The same game on a later page of the same browser. */
  reload(): Promise<MountedGame<Game>>;
}

afterEach(() => {
  jest.useRealTimers();
});

/** Renders a game with the real runtime. It turns Jest's fake timers on for the rest of the test. */
export async function mountGame<Game extends GameElement>(
  Class: ComponentClass & (new () => Game),
  options: MountOptions = {},
): Promise<MountedGame<Game>> {
  // After a reload the clock goes on from where it stood.
  jest.useFakeTimers({ now: Date.now() });
  const config = { storage: new Map<string, unknown>(), ...options.config };
  const mounted = mount(Class, { ...options, config });
  const settle = (): Promise<void> => jest.runAllTimersAsync();
  let holds = 0;
  await settle();
  return {
    ...mounted,
    settle,
    draw(draw) {
      holds++;
      void announceDraw(mounted.widget, draw).then(() => holds--);
      return settle();
    },
    isHolding: () => holds > 0,
    status: () => mounted.find('[role=status]').textContent.trim(),
    reload() {
      mounted.widget.destroy();
      return mountGame(Class, { ...options, config });
    },
  };
}
