import { WEEKDAYS } from '@claspo/common/display/hours';
import { BARE_OPERATORS, toNumber } from '@claspo/common/display/pageValues';
import { defaultTrigger, teaserOf } from '@claspo/common/display/teaser';
import type { Frequency, Hours, Targeting, Trigger, ValueRule, Weekday } from '@claspo/common/display/types';
import type { Widget } from '@claspo/common/document/types';
import { languageName } from '@claspo/common/languages/tags';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { operatorWords } from './values';
import { weekdayName } from './weekdayName';

type Settings = Pick<Widget, 'layout' | 'display'>;

/** A rule that is not set gives no words. */
type Words = string | false | 0 | undefined;

const MINUTE = 60;
const MOST_PATTERNS = 3;

const given = (all: Words[]): string[] => all.filter((words): words is string => !!words);
const listed = (type: 'conjunction' | 'disjunction', all: Words[]): string =>
  // British English lists without the last comma, which here parts one rule from the next.
  new Intl.ListFormat(editorLanguage() === 'en' ? 'en-GB' : editorLanguage(), { type }).format(given(all));
const allOf = (all: Words[]): string => listed('conjunction', all);
const anyOf = (all: Words[]): string => listed('disjunction', all);
const quoted = (text: string): string => t('“{text}”', { text });

function someOf(patterns: string[]): string {
  const more = patterns.length - MOST_PATTERNS;
  return anyOf(more > 1 ? [...patterns.slice(0, MOST_PATTERNS), t('{count} more', { count: more })] : patterns);
}

const duration = (seconds: number): string =>
  seconds && seconds % MINUTE === 0
    ? t('{count} minute|{count} minutes', { count: seconds / MINUTE, meaning: 'span' })
    : t('{count} second|{count} seconds', { count: seconds, meaning: 'span' });

function triggerWords(trigger: Trigger, hasTeaserFirst: boolean): string {
  switch (trigger.type) {
    case 'delay':
      return t('after {time}', { time: duration(trigger.seconds) });
    case 'scroll':
      return t('after scrolling {percent}% of the page', { percent: trigger.percent });
    case 'inactivity':
      return t('after {time} of idleness', { time: duration(trigger.seconds) });
    case 'exitIntent':
      return trigger.touch ? t('when the visitor is about to leave') : t('when the pointer leaves the page');
    case 'click':
      return t('on a click on {selector}', { selector: trigger.selector });
    case 'manual':
      return hasTeaserFirst ? t('when its teaser or the page’s code opens it') : t('when the page’s code opens it');
    default:
      return t('at once');
  }
}

function when(widget: Settings): string {
  const { triggers, triggerMode } = widget.display ?? {};
  const hasTeaserFirst = defaultTrigger(widget).type === 'manual';
  if (!triggers?.length) return hasTeaserFirst ? t('when its teaser is pressed') : t('at once');
  const wordsOf = (trigger: Trigger): string => triggerWords(trigger, hasTeaserFirst);
  const isAwaited = ({ type }: Trigger): boolean => !['click', 'manual', 'immediate'].includes(type);
  // Leaving counts only once the others have happened.
  const awaited = triggers
    .filter(isAwaited)
    .sort((a, b) => Number(a.type === 'exitIntent') - Number(b.type === 'exitIntent'));
  if (triggerMode !== 'all' || !awaited.length) return anyOf(triggers.map(wordsOf));
  const together = allOf(awaited.map(wordsOf));
  const asked = triggers.filter(({ type }) => type === 'click' || type === 'manual').map(wordsOf);
  if (awaited.length === 1) return anyOf([together, ...asked]);
  const only = t('only {triggers}', { triggers: together });
  return asked.length ? t('{triggers}, or {others}', { triggers: only, others: anyOf(asked) }) : only;
}

function where({ urls, excludeUrls, query = {} }: Targeting): string {
  const parameters = Object.entries(query).map(([name, value]) => (value === '*' ? name : `${name}=${value}`));
  return given([
    urls?.length ? t('on {pages}', { pages: someOf(urls) }) : t('on every page'),
    excludeUrls?.length && t('except {pages}', { pages: someOf(excludeUrls) }),
    parameters.length && t('with {parameters} in the address', { parameters: allOf(parameters) }),
  ]).join(' ');
}

function toWhom(targeting: Targeting, widgetName: (id: string) => string | undefined): Words {
  const { visitor, device, referrers, languages, minPages = 0, minSeconds, signedUp, notSignedUp } = targeting;
  const widgets = (ids: string[]): string =>
    anyOf(ids.map(widgetName).map((name) => (name === undefined ? t('another widget') : quoted(name))));
  const languageNames = (languages ?? []).map((tag) =>
    t('{language}', { language: languageName(tag, editorLanguage()) ?? tag, meaning: 'named' }),
  );
  const traits = allOf([
    device === 'mobile' && t('are on mobile'),
    device === 'desktop' && t('are on desktop'),
    referrers?.length && t('come from {sites}', { sites: someOf(referrers) }),
    languageNames.length && t('have their browser in {languages}', { languages: anyOf(languageNames) }),
    minPages > 1 && t('have seen at least {count} page|have seen at least {count} pages', { count: minPages }),
    minSeconds && t('have spent at least {time} on the site', { time: duration(minSeconds) }),
    signedUp?.length && t('have signed up through {widgets}', { widgets: widgets(signedUp) }),
    notSignedUp?.length && t('have not signed up through {widgets}', { widgets: widgets(notSignedUp) }),
  ]);
  const visitors = visitor && (visitor === 'new' ? t('to new visitors') : t('to returning visitors'));
  return traits ? t('{visitors} who {traits}', { visitors: visitors || t('to visitors'), traits }) : visitors;
}

function valueWords({ name, operator, value = '' }: ValueRule): string {
  const shown = isNaN(toNumber(value)) ? quoted(String(value)) : String(value);
  return given([name, operatorWords()[operator], !BARE_OPERATORS.includes(operator) && shown]).join(' ');
}

/** Three days or more in a row are a range. */
function dayWords(chosen: Weekday[]): string {
  const runs: string[][] = [[]];
  for (const day of WEEKDAYS) {
    if (chosen.includes(day)) runs.at(-1)?.push(weekdayName(day, 'short'));
    else runs.push([]);
  }
  return allOf(runs.flatMap((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run)));
}

function hourWords({ days, from, until, timeZone }: Hours = {}): Words {
  const times = { from: from || '00:00', until: until && until !== '00:00' ? until : '24:00' };
  const stretch = given([
    days?.length && t('on {days}', { days: dayWords(days) }),
    (from || until) &&
      (times.until < times.from ? t('from {from} to {until} the next day', times) : t('from {from} to {until}', times)),
  ]).join(' ');
  if (!stretch) return;
  const zone = timeZone?.replaceAll('_', ' ');
  return zone
    ? t('{hours} ({zone} time)', { hours: stretch, zone })
    : t('{hours} by the visitor’s clock', { hours: stretch });
}

function dateWords({ from, until }: Targeting): Words {
  const format = new Intl.DateTimeFormat(editorLanguage(), { dateStyle: 'medium', timeZone: 'UTC' });
  const day = (date: string): string => format.format(new Date(date.slice(0, 'YYYY-MM-DD'.length)));
  return given([from && t('from {day}', { day: day(from) }), until && t('through {day}', { day: day(until) })]).join(
    ' ',
  );
}

function howOften({ show, days = 1, stopAfterSubmit, stopAfterClose }: Frequency): Words[] {
  const ends = anyOf([stopAfterSubmit && t('signs up'), stopAfterClose && t('closes it')]);
  return [
    show === 'once' && t('only once'),
    show === 'session' && t('once a visit'),
    show === 'days' &&
      (days === 1
        ? t('at most once a day')
        : t('at most once in {count} day|at most once in {count} days', { count: days })),
    ends && t('until the visitor {does}', { does: ends }),
  ];
}

function teaserWords(widget: Settings): Words {
  const time = teaserOf(widget)?.when;
  if (time === 'both') return t('with a teaser before it and after a close');
  return time && (time === 'before' ? t('with a teaser before it') : t('with a teaser after a close'));
}

/** Rules that `checkDisplay` accepts, as one sentence in the editor's language. */
export function describeRules(widget: Settings, widgetName: (id: string) => string | undefined): string {
  const { layout, display = {} } = widget;
  const targeting = display.targeting ?? {};
  const { values } = targeting;
  const clauses = given([
    when(widget),
    where(targeting),
    toWhom(targeting, widgetName),
    values?.length && t('if {conditions}', { conditions: allOf(values.map(valueWords)) }),
    hourWords(targeting.hours),
    dateWords(targeting),
    ...howOften({ stopAfterSubmit: layout === 'CONTENT_LOCKER', ...display.frequency }),
    teaserWords(widget),
  ]);
  // A Ukrainian date ends in a full stop of its own.
  return t('Shows {rules}.', { rules: clauses.join(', ').replace(/\.$/, '') });
}
