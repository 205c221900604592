import { h } from '@claspo/common/dom/h';
import { range } from '@claspo/common/utils/range';

export interface DayAndMonth {
  group: HTMLFieldSetElement;
  /** `--MM-DD`. With one half chosen it is no date, and yet not empty. */
  read(): string;
  write(value: unknown): void;
}

/** Two menus, named and ordered as the language has them. */
export function dayAndMonth(language: string): DayAndMonth {
  const names = new Intl.DisplayNames(language, { type: 'dateTimeField' });
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(language, { ...options, calendar: 'gregory', timeZone: 'UTC' });
  const menu = (unit: 'day' | 'month', length: number, label: (index: number) => string): HTMLSelectElement => {
    const name = (names.of(unit) ?? unit).replace(/^./, (first) => first.toLocaleUpperCase(language));
    return h(
      'select',
      { class: 'box', name: unit, 'aria-label': name, 'cl-element': 'input' },
      h('option', { value: '' }, name),
      ...range(length).map((index) => h('option', { value: `${index + 1}`.padStart(2, '0') }, label(index))),
    );
  };
  const months = format({ month: 'long' });
  const day = menu('day', 31, (index) => (index + 1).toLocaleString(language));
  const month = menu('month', 12, (index) => months.format(Date.UTC(2000, index)));
  const first = format({ month: 'long', day: 'numeric' })
    .formatToParts()
    .find(({ type }) => type !== 'literal');
  const menus = first?.type === 'day' ? [day, month] : [month, day];

  return {
    group: h('fieldset', {}, ...menus.map((select) => h('div', { class: 'select' }, select))),
    read: () => (month.value || day.value ? `--${month.value}-${day.value}` : ''),
    write(value) {
      const [, monthDigits = '', dayDigits = ''] = /-(\d\d)?-(\d\d)?$/.exec(String(value)) ?? [];
      month.value = monthDigits;
      day.value = dayDigits;
    },
  };
}
