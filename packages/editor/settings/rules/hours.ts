import { WEEKDAYS } from '@claspo/common/display/hours';
import type { Hours, Weekday } from '@claspo/common/display/types';
import { isEmpty, toArray } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { row } from '../../pane/inputs/layout';
import { selectInput, type Choice } from '../../pane/inputs/select';
import { textInput } from '../../pane/inputs/text';
import { ownControl } from '../../pane/ownControl';
import { weekdayName } from './weekdayName';

/** The marketer's own zone comes first. */
function timeZones(): Choice<string>[] {
  const own = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = new Set([own, 'UTC', ...Intl.supportedValuesOf('timeZone')]);
  return [...zones].map((value) => ({ value, label: value.replaceAll('_', ' ') }));
}

export const hours = ownControl<Hours>(
  'HOURS',
  {
    check: ({ value }) =>
      value?.from && value.from === value.until ? t('Choose an end that differs from the start') : undefined,
    render({ value = {}, set }) {
      const { from, until, timeZone } = value;
      const days = toArray(value.days);
      const change = (changes: Hours): void => {
        const entries = Object.entries({ ...value, ...changes }).filter(([, setting]) => !isEmpty(setting));
        set(entries.length ? Object.fromEntries(entries) : undefined);
      };
      const dayButton = (day: Weekday): unknown => {
        const toggle = (): void =>
          change({ days: WEEKDAYS.filter((other) => days.includes(other) !== (other === day)) });
        // Whoever gives commands by voice says what they see, so the name begins with that.
        const short = weekdayName(day, 'short').slice(0, 2);
        const name = `${short}, ${weekdayName(day, 'long')}`;
        return html`<button aria-pressed=${days.includes(day)} aria-label=${name} @click=${toggle}>${short}</button>`;
      };
      const time = (key: 'from' | 'until', label: string): unknown =>
        row(
          label,
          textInput({ label, key, type: 'time', value: value[key], onInput: (text) => change({ [key]: text }) }),
        );
      return html`<div class="segmented weekdays" role="group" aria-label=${t('Days of the week')}>
          ${WEEKDAYS.map(dayButton)}
        </div>
        ${days.length ? nothing : html`<p class="hint">${t('With no day chosen, it is every day.')}</p>`}
        ${time('from', t('Starts at'))} ${time('until', t('Ends at'))}
        ${from && until && until < from ? html`<p class="hint">${t('This runs over midnight, into the next day.')}</p>` : nothing}
        ${row(
          t('Whose clock'),
          selectInput({
            label: t('Whose clock'),
            key: 'timeZone',
            value: timeZone,
            options: timeZones(),
            unset: t('The visitor’s own'),
            onChange: (zone) => change({ timeZone: zone }),
          }),
        )}`;
    },
  },
  { propPath: ['hours'] },
);
