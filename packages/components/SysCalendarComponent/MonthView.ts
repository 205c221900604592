import { h, setAttributes } from '@claspo/common/dom/h';
import { range } from '@claspo/common/utils/range';
import { icon } from '../shared/icon';
import { addDays, addMonths, dayFormatter, firstDayOfWeek, startOfWeek } from './days';

export interface MonthViewOptions {
  language: string;
  min: string;
  max: string;
  previousLabel: string;
  nextLabel: string;
  onPick(day: string): void;
}

const WEEKS = 6;

/** A month of day buttons with one tab stop. The buttons stay as the month turns, and so does the focus. */
export class MonthView {
  readonly element: HTMLFieldSetElement;
  #options: MonthViewOptions;
  #firstDay: number;
  #formats: Record<'month' | 'day' | 'full', (day: string) => string>;
  /** Swedish writes dates as ISO does. */
  #today = new Date().toLocaleDateString('sv');
  #title = h('b', { 'aria-live': 'polite' });
  #buttons = range(WEEKS * 7).map(() => h('button'));
  #previous: HTMLButtonElement;
  #next: HTMLButtonElement;
  /** The day that holds the tab stop; its month is the one shown. */
  #cursor = this.#today;
  #selected?: string;

  constructor(options: MonthViewOptions) {
    const { language, previousLabel, nextLabel } = options;
    this.#options = options;
    this.#firstDay = firstDayOfWeek(language);
    this.#formats = {
      month: dayFormatter(language, { month: 'long', year: 'numeric' }),
      day: (day) => new Date(day).getUTCDate().toLocaleString(language),
      full: dayFormatter(language, { dateStyle: 'full' }),
    };
    this.#previous = this.#turner(previousLabel, 'm15 6-6 6 6 6', -1);
    this.#next = this.#turner(nextLabel, 'm9 6 6 6-6 6', 1);

    const weekday = dayFormatter(language, { weekday: 'narrow' });
    const week = startOfWeek(this.#today, this.#firstDay);
    const headings = range(7).map((index) => h('small', { 'aria-hidden': 'true' }, weekday(addDays(week, index))));
    const grid = h('div', { class: 'days' }, ...headings, ...this.#buttons);
    grid.onkeydown = (event) => this.#onKey(event);
    for (const button of this.#buttons) button.onclick = () => this.#pick(button.value);
    this.element = h(
      'fieldset',
      { class: 'box', 'cl-element': 'input' },
      h('div', { class: 'month' }, this.#title, this.#previous, this.#next),
      grid,
    );
    this.#moveTo(this.#today);
  }

  select(day: string | undefined): void {
    if (day === this.#selected) return;
    this.#selected = day;
    this.#moveTo(day ?? this.#cursor);
  }

  #turner(label: string, path: string, step: number): HTMLButtonElement {
    const button = h('button', { 'aria-label': label }, icon(path));
    button.onclick = () => this.#moveTo(addMonths(this.#cursor, step));
    return button;
  }

  #clamp(day: string): string {
    const { min, max } = this.#options;
    if (day < min) return min;
    return day > max ? max : day;
  }

  #pick(day: string): void {
    if (this.#clamp(day) !== day) return;
    this.#moveTo(day, true);
    this.#options.onPick(day === this.#selected ? '' : day);
  }

  #onKey(event: KeyboardEvent): void {
    const cursor = this.#cursor;
    const forward = getComputedStyle(this.element).direction === 'rtl' ? -1 : 1;
    const months = event.shiftKey ? 12 : 1;
    const week = startOfWeek(cursor, this.#firstDay);
    const target = {
      ArrowLeft: addDays(cursor, -forward),
      ArrowRight: addDays(cursor, forward),
      ArrowUp: addDays(cursor, -7),
      ArrowDown: addDays(cursor, 7),
      Home: week,
      End: addDays(week, 6),
      PageUp: addMonths(cursor, -months),
      PageDown: addMonths(cursor, months),
    }[event.key];
    if (!target) return;
    event.preventDefault();
    this.#moveTo(target, true);
  }

  #moveTo(wanted: string, focus = false): void {
    const cursor = this.#clamp(wanted);
    this.#cursor = cursor;
    const month = cursor.slice(0, 'YYYY-MM'.length);
    const start = startOfWeek(`${month}-01`, this.#firstDay);
    const title = this.#formats.month(cursor);
    if (this.#title.textContent !== title) this.#title.textContent = title;
    this.#previous.setAttribute('aria-disabled', String(this.#options.min.startsWith(month)));
    this.#next.setAttribute('aria-disabled', String(this.#options.max.startsWith(month)));
    this.#buttons.forEach((button, index) => {
      const day = addDays(start, index);
      button.textContent = this.#formats.day(day);
      setAttributes(button, {
        value: day,
        class: !day.startsWith(month) && 'outside',
        tabindex: day === cursor ? 0 : -1,
        'aria-label': this.#formats.full(day),
        'aria-pressed': String(day === this.#selected),
        'aria-current': day === this.#today && 'date',
        'aria-disabled': String(this.#clamp(day) !== day),
      });
      if (focus && day === cursor) button.focus();
    });
  }
}
