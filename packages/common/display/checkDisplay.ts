import type { Problem } from '../document/types';
import { isRecord } from '../utils/objects';
import { checkSelector } from './checkSelector';
import { checkAudience } from './checkAudience';
import { withTime } from './compileTargeting';
import { between, flag, isText, oneOf, patterns, record, text, type Check } from './expectations';
import { BUTTON_ICONS } from './icons';
import { TEASER_POSITIONS, TEASER_RANGES, TEASER_TIMES } from './teaser';
import type { Position, Trigger } from './types';

const TRIGGERS: Trigger['type'][] = ['immediate', 'delay', 'scroll', 'exitIntent', 'inactivity', 'click', 'manual'];
const POSITIONS: Position[] = ['center', 'top', 'bottom', 'top-left', 'top-right', 'bottom-left', 'bottom-right'];
const DAY_IN_SECONDS = 86_400;
const TEN_YEARS_IN_DAYS = 3650;
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

const date: Check = (value) => {
  const [whole = '', day = ''] = ISO_TIME.exec(String(value)) ?? [];
  // `Date.parse` takes 30 February for 2 March.
  const real = !isNaN(Date.parse(whole)) && new Date(day).toISOString().startsWith(day);
  return !real && 'a date such as 2031-03-01, or a time such as 2031-03-01T09:00Z';
};

/** What is wrong with a widget's `display`. Paths start with `display`. */
export function checkDisplay(display: unknown): Problem[] {
  const problems: Problem[] = [];
  const check = (path: string, value: unknown, rule: Check): void => {
    const expected = rule(value);
    if (!expected) return;
    const found = value == null || value === '' ? '' : `, not ${JSON.stringify(value)}`;
    problems.push({ path, message: `${path.replaceAll(',', '.')} must be ${expected}${found}` });
  };
  /** Checks the keys that are set, and answers them. */
  const checkKeys = (path: string, value: unknown, rules: Record<string, Check>): Record<string, unknown> => {
    if (value != null) check(path, value, record);
    const settings = isRecord(value) ? value : {};
    for (const [key, rule] of Object.entries(rules))
      if (settings[key] != null && settings[key] !== '') check(`${path},${key}`, settings[key], rule);
    return settings;
  };

  const { triggers, targeting, frequency } = checkKeys('display', display, {
    triggers: (value) => !(Array.isArray(value) && value.every(isRecord)) && 'a list of triggers',
    triggerMode: oneOf('any', 'all'),
    position: oneOf(...POSITIONS),
    backdrop: (value) => value !== false && typeof value !== 'string' && 'a colour or false',
    closeOnBackdrop: flag,
    closeIcon: flag,
    pushPage: flag,
    launcherLabel: text,
    lockSelector: checkSelector,
    requireConsent: flag,
    dataLayer: flag,
  });

  for (const [index, trigger] of (Array.isArray(triggers) ? (triggers as unknown[]) : []).entries()) {
    if (!isRecord(trigger)) continue;
    const need = (key: string, rule: Check): void => check(`display,triggers,${index},${key}`, trigger[key], rule);
    need('type', oneOf(...TRIGGERS));
    if (trigger.type === 'delay' || trigger.type === 'inactivity') need('seconds', between(0, DAY_IN_SECONDS));
    if (trigger.type === 'scroll') need('percent', between(0, 100));
    if (trigger.type === 'exitIntent' && trigger.touch != null) need('touch', flag);
    if (trigger.type === 'click') need('selector', checkSelector);
  }

  const { from, until } = checkKeys('display,targeting', targeting, {
    urls: patterns,
    excludeUrls: patterns,
    referrers: patterns,
    query: (value) => (!isRecord(value) || Object.values(value).some(text)) && 'parameter names with text values',
    device: oneOf('desktop', 'mobile'),
    visitor: oneOf('new', 'returning'),
    from: date,
    until: date,
  });
  if (
    !date(from) &&
    !date(until) &&
    Date.parse(withTime(String(until), 'T24:00')) <= Date.parse(withTime(String(from), 'T00:00'))
  )
    check('display,targeting,until', until, () => `later than the start, ${String(from)}`);

  checkAudience(targeting, { check, checkKeys });

  const { show, days } = checkKeys('display,frequency', frequency, {
    show: oneOf('always', 'once', 'session', 'days'),
    stopAfterSubmit: flag,
    stopAfterClose: flag,
  });
  if (show === 'days') check('display,frequency,days', days ?? 1, between(1, TEN_YEARS_IN_DAYS));

  const teaser = isRecord(display) ? display.teaser : undefined;
  const teaserSettings = checkKeys('display,teaser', teaser, {
    position: oneOf(...TEASER_POSITIONS),
    icon: oneOf(...Object.keys(BUTTON_ICONS)),
    color: text,
    background: text,
    size: between(...TEASER_RANGES.size),
    radius: between(...TEASER_RANGES.radius),
    offset: between(...TEASER_RANGES.offset),
    dismissible: flag,
  });
  if (isRecord(teaser)) {
    check('display,teaser,when', teaserSettings.when, oneOf(...TEASER_TIMES));
    check('display,teaser,text', teaserSettings.text, (value) => !isText(value) && 'text that is not empty');
  }
  return problems;
}
