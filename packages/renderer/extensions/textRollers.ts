import { isRecord } from '@claspo/common/utils/objects';
import { toText } from '@claspo/common/utils/toText';
import type { WcElement } from '../sdk/WcElement';
import { registry } from '../widget/registry';
import { afterDraw } from './afterDraw';

const DEFAULT_MS = 2500;
const SHORTEST_MS = 500;
/** A smaller interval is meant in seconds. */
const LONGEST_IN_SECONDS = 60;
const FADE_MS = 300;

/** Ours are in `words`. Claspo does not publish its shape, so any list will do, of texts or of objects with a text. */
function wordsOf(roller: unknown): string[] {
  const list = isRecord(roller)
    ? (roller.words ?? roller.options ?? Object.values(roller).find(Array.isArray))
    : roller;
  const items: unknown[] = Array.isArray(list) ? list : isRecord(list) ? Object.values(list) : [];
  return items.map((item) => toText(isRecord(item) ? (item.text ?? item.label ?? item.value) : item)).filter(Boolean);
}

function intervalOf(roller: unknown): number {
  const given = isRecord(roller) ? parseFloat(toText(roller.interval ?? roller.delay)) : NaN;
  return given > 0 ? Math.max(given <= LONGEST_IN_SECONDS ? given * 1000 : given, SHORTEST_MS) : DEFAULT_MS;
}

/** Returns the timer, if the words turn. */
function startRoller(host: WcElement, id: string, roller: unknown): number | undefined {
  const words = wordsOf(roller);
  // They are looked up each time, since a merge tag may have had the text drawn again.
  const findSpans = (): Element[] =>
    [...host.getRootElement().querySelectorAll('[cl-type=TEXT_ROLLER]')].filter(
      (span) => span.getAttribute('cl-id') === id,
    );
  for (const span of findSpans()) if (!span.textContent.trim()) span.textContent = words[0] ?? '';
  if (!words.length || host.isStaticRenderMode()) return;

  let index = words.indexOf(findSpans()[0]?.textContent.trim() ?? '');
  const turn = (): void => {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches || host.matches(':hover')) return;
    index = (index + 1) % words.length;
    for (const span of findSpans()) {
      // The word keeps the formatting that the marketer gave the first.
      let holder = span;
      while (holder.firstElementChild?.textContent === holder.textContent) holder = holder.firstElementChild;
      if (holder.textContent === words[index]) continue;
      holder.textContent = words[index] ?? '';
      span.animate?.({ opacity: [0, 1] }, FADE_MS);
    }
  };
  return window.setInterval(turn, intervalOf(roller));
}

/** Turns the words of `content.textrollers` in the spans that are marked with their ids. */
export function installTextRollers(): void {
  registry.extensions.push((host, context) => {
    let timers: (number | undefined)[] = [];
    const stop = (): void => timers.forEach((timer) => clearInterval(timer));
    afterDraw(context, () => {
      stop();
      const rollers = Object.entries((context.props.content?.textrollers ?? {}) as Record<string, unknown>);
      timers = rollers.map(([key, roller]) =>
        startRoller(host, toText((isRecord(roller) && roller.id) || key), roller),
      );
      if (timers.length) host.signal.addEventListener('abort', stop);
    });
  });
}
