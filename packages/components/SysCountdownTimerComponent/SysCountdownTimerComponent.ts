import { h } from '@claspo/common/dom/h';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import manifest, { type CountdownProps } from './SysCountdownTimer.manifest';
import styles from './SysCountdownTimerComponent.css';
import { zonedTime } from './zonedTime';

const SECONDS_IN = { day: 86_400, hour: 3600, minute: 60, second: 1 };
/** No visitor met a timer before this. */
const EARLIEST_START = Date.UTC(2026, 0);

export default class SysCountdownTimerComponent extends WcElement<CountdownProps> {
  static override define = { name: 'sys-countdown-timer', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;
  #timer?: ReturnType<typeof setTimeout>;
  #startedAt?: number;

  override connectedCallback(): void {
    this.observeProps((_, { content }) => {
      const { mode, until = '', timeZone, minutes, expiredText } = content;
      clearTimeout(this.#timer);
      const end = mode === 'date' ? zonedTime(until ?? '', timeZone || undefined) : this.#start() + minutes * 60_000;
      this.#run(end || 0, expiredText);
    });
  }

  override disconnectedCallback(): void {
    clearTimeout(this.#timer);
  }

  /** When this visitor first met the timer. */
  #start(): number {
    const { storage, mode } = this.services.config;
    if (mode !== 'live') return Date.now();
    const key = `countdown:${this.getModel().id}`;
    const now = Date.now();
    const start = this.#startedAt ?? Number(storage?.get(key));
    // A start that was dated by a wrong clock would add years to the timer, or end it for good.
    const isImpossible = start > now || (start < EARLIEST_START && now >= EARLIEST_START);
    this.#startedAt = !start || isImpossible ? now : start;
    storage?.set(key, this.#startedAt);
    return this.#startedAt;
  }

  #run(end: number, expiredText?: string): void {
    const language = this.getLanguage();
    const tiles = Object.entries(SECONDS_IN)
      .filter(([unit, size]) => unit !== 'day' || end - Date.now() > (size - 1) * 1000)
      .map(([unit, size]) => ({
        size,
        format: new Intl.NumberFormat(language, { style: 'unit', unit, unitDisplay: 'long' }),
        digits: h('b', { 'cl-element': 'digits' }),
        name: h('small', { 'cl-element': 'unit' }),
      }));
    const timer = h(
      'div',
      { role: 'timer' },
      ...tiles.map(({ digits, name }) => h('div', { 'cl-element': 'tile' }, digits, ' ', name)),
    );

    const tick = (): void => {
      const left = Math.max(end - Date.now(), 0);
      let seconds = Math.ceil(left / 1000);
      for (const { size, format, digits, name } of tiles) {
        const count = Math.floor(seconds / size);
        seconds %= size;
        digits.textContent = count.toLocaleString(language, { minimumIntegerDigits: 2 });
        name.textContent = format.formatToParts(count).find(({ type }) => type === 'unit')?.value ?? '';
      }
      if (this.isStaticRenderMode()) return;
      const untilNextSecond = left % 1000 || 1000;
      if (left) this.#timer = setTimeout(tick, untilNextSecond);
      else if (expiredText) timer.replaceChildren(expiredText);
    };
    this.getRootElement().replaceChildren(timer);
    tick();
  }
}
