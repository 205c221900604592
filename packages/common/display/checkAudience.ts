import { normalizeLanguage } from '../languages/tags';
import { isRecord, toArray } from '../utils/objects';
import { between, isText, oneOf, type Check, type Checker } from './expectations';
import { WEEKDAYS } from './hours';
import { MOST_NAMED } from './namedWidgets';
import { BARE_OPERATORS, NUMBER_OPERATORS, plainItems, toNumber, VALUE_OPERATORS } from './pageValues';
import type { ValueOperator, Weekday } from './types';

const PATH = 'display,targeting';
const MOST_PAGES = 1000;
const DAY_IN_SECONDS = 86_400;

const listOf =
  (isItem: (item: unknown) => unknown, items: string): Check =>
  (value) =>
    !(Array.isArray(value) && value.every(isItem)) && `a list of ${items}`;

const widgetIds: Check = (value) =>
  toArray(value).length > MOST_NAMED
    ? `a list of at most ${MOST_NAMED} widget ids`
    : listOf((id) => typeof id === 'string' && /^[\w-]+$/.test(id), 'widget ids')(value);
const time: Check = (value) =>
  !(typeof value === 'string' && /^([01]\d|2[0-3]):[0-5]\d$/.test(value)) && 'a time such as 09:00 or 17:30';

const timeZone: Check = (value) => {
  try {
    // Only some browsers take an offset such as +02:00, and it would miss summer time.
    if (/^[a-z]/i.test(new Intl.DateTimeFormat('en', { timeZone: value as string }).resolvedOptions().timeZone))
      return false;
  } catch {
    // It is no zone.
  }
  return 'a time zone such as Europe/Berlin';
};

export const isValueName = (name: unknown): boolean =>
  typeof name === 'string' && name.split('.').every(isText) && !/[{}|]/.test(name);

function checkHours(hours: unknown, { check, checkKeys }: Checker): void {
  const { from, until } = checkKeys(`${PATH},hours`, hours, {
    days: listOf((day) => WEEKDAYS.includes(day as Weekday), `days out of ${WEEKDAYS.join(', ')}`),
    from: time,
    until: (value) => value !== '24:00' && time(value),
    timeZone,
  });
  if (from && from === until) check(`${PATH},hours,until`, until, () => 'another time than the start');
}

function checkValueRule(path: string, { name, operator, value }: Record<string, unknown>, { check }: Checker): void {
  check(`${path},name`, name, () => !isValueName(name) && 'the name of a value, such as total or ecommerce.value');
  check(`${path},operator`, operator, oneOf(...VALUE_OPERATORS));
  const isPlain = plainItems(value)[0] === value && value != null && value !== '';
  if (NUMBER_OPERATORS.includes(operator as ValueOperator))
    check(`${path},value`, value, () => !(isPlain && Number.isFinite(toNumber(value))) && 'a number');
  else if (VALUE_OPERATORS.includes(operator as ValueOperator) && !BARE_OPERATORS.includes(operator as ValueOperator))
    check(`${path},value`, value, () => !isPlain && 'a text, a number, true or false');
}

/** The targeting that goes by the week, by the visitor and by what the page says. */
export function checkAudience(targeting: unknown, checker: Checker): void {
  if (!isRecord(targeting)) return;
  const { hours, values, signedUp, notSignedUp } = checker.checkKeys(PATH, targeting, {
    minPages: (value) =>
      (!Number.isInteger(value) || !!between(1, MOST_PAGES)(value)) && `a whole number from 1 to ${MOST_PAGES}`,
    minSeconds: between(0, DAY_IN_SECONDS),
    languages: listOf((tag) => typeof tag === 'string' && normalizeLanguage(tag), 'language tags such as de or pt-BR'),
    signedUp: widgetIds,
    notSignedUp: widgetIds,
    values: listOf(isRecord, 'rules, each with a name, an operator and a value'),
  });
  checkHours(hours, checker);
  for (const [index, rule] of (Array.isArray(values) ? (values as unknown[]) : []).entries())
    if (isRecord(rule)) checkValueRule(`${PATH},values,${index}`, rule, checker);
  if (toArray(signedUp || undefined).some((id) => toArray(notSignedUp).includes(id)))
    checker.check(`${PATH},notSignedUp`, notSignedUp, () => 'other widgets than those in signedUp');
}
