// These take targeting that `compileTargeting` has prepared.
import { isWithinHours } from './hours';
import { fits, referrerFits, urlFits } from './patterns';
import type { Check } from './shouldShow';

const DAY_MS = 86_400_000;

export const checkUrls: Check = ({ url }, { urls, excludeUrls }) => {
  const matches = (pattern: string): boolean => urlFits(pattern, url);
  if (urls && !urls.some(matches)) return 'url-not-targeted';
  return excludeUrls?.some(matches) && 'url-excluded';
};

export const checkQuery: Check = ({ url }, { query = {} }) =>
  Object.entries(query).some(([name, pattern]) => !fits(pattern, ...url.searchParams.getAll(name))) &&
  'query-not-targeted';

export const checkReferrer: Check<{ referrer: string }> = ({ referrer }, { referrers }) =>
  referrers && !referrers.some((pattern) => referrerFits(pattern, referrer)) && 'referrer-not-targeted';

export const checkDevice: Check<{ device: string }> = (visit, { device }) =>
  device && device !== visit.device && 'device-not-targeted';

export const checkVisitor: Check = ({ returning }, { visitor }) =>
  visitor && visitor !== (returning ? 'returning' : 'new') && 'visitor-not-targeted';

export const checkDates: Check = ({ now }, { from, until }) => {
  if (from && now < Date.parse(from)) return 'not-started';
  if (until && now >= Date.parse(until)) return 'ended';
};

export const checkHours: Check = ({ now }, { hours }) => hours && !isWithinHours(now, hours) && 'outside-hours';

export const checkTimeOnSite: Check = ({ now, sessionStart = now }, { minSeconds }) =>
  !!minSeconds && now < sessionStart + minSeconds * 1000 && 'too-little-time';

/** Publishing has written the tags in lower case. */
export const checkLanguage: Check<{ language: string }> = ({ language }, { languages }) =>
  languages && !languages.some((tag) => `${language}-`.toLowerCase().startsWith(`${tag}-`)) && 'language-not-targeted';

export const checkFrequency: Check = (
  { now, sessionStart = now, history: { shown, closed, submitted } = {} },
  _,
  { show, days = 1, stopAfterSubmit, stopAfterClose },
) => {
  if (stopAfterSubmit && submitted) return 'already-submitted';
  if (stopAfterClose && closed) return 'already-closed';
  if (!shown) return;
  // A showing in the future was dated by a wrong clock, and must not hold the widget back until then.
  const isRecent = (show === 'session' && shown >= sessionStart) || (show === 'days' && now < shown + days * DAY_MS);
  if (show === 'once' || (isRecent && shown <= now)) return 'already-shown';
};
