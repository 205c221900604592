import { WEEKDAYS } from '@claspo/common/display/hours';
import type { Weekday } from '@claspo/common/display/types';
import { editorLanguage } from '@popsmith/ui/i18n/t';

/** The year 2024 began on a Monday. */
export const weekdayName = (day: Weekday, weekday: 'long' | 'short'): string =>
  new Date(2024, 0, 1 + WEEKDAYS.indexOf(day)).toLocaleDateString(editorLanguage(), { weekday });
