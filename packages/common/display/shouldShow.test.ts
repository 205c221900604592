import * as checks from './checks';
import { compileTargeting } from './compileTargeting';
import { shouldShow as askChecks } from './shouldShow';

type Visit = Record<string, unknown>;
const shouldShow = (visit: Visit, targeting: object, frequency?: object, history?: object) =>
  askChecks(Object.values(checks), { ...visit, history }, compileTargeting(targeting), frequency);

const at = (time: string) => new Date(time).getTime();
const NOW = at('2031-03-10T12:00');
const visit = (rest: Partial<Visit> = {}, path = '/'): Visit => ({
  url: new URL(path, 'https://shop.example'),
  referrer: '',
  device: 'desktop',
  now: NOW,
  sessionStart: NOW - 60_000,
  ...rest,
});

test.each([
  ['/offers', '/offers', true],
  ['/offers', '/offers/?utm_source=mail#top', true],
  [' /Offers/ ', '/offers', true],
  ['/offers', '/offers/shoes', false],
  ['/offers', '/old/offers', false],
  ['/', '/', true],
  ['/', '/offers', false],
  ['/*', '/', true],
  ['/blog/*', '/blog/2031/news', true],
  ['/blog/*', '/blog/', true],
  ['/blog/*', '/blogroll', false],
  ['*checkout*', '/en/checkout/pay', true],
  ['/größen', '/gr%C3%B6%C3%9Fen', true],
  ['/100%', '/100%', true],
  ['/a.b(c)+[d]', '/a.b(c)+[d]', true],
  ['/a.b', '/axb', false],
  ['/search?q=*', '/search/?q=tea', true],
  ['/search?q=*', '/search', false],
  ['/#/cart', '/#/cart', true],
  ['shop.example/offers', '/offers', true],
  ['https://shop.example/', '/', true],
  ['http://shop.example/*', '/offers', false],
  ['*.example/offers', '/offers', true],
])('the pattern %s against %s: %s', (pattern, path, fits) => {
  expect(shouldShow(visit({}, path), { urls: [pattern] })).toBe(fits ? undefined : 'url-not-targeted');
  expect(shouldShow(visit({}, path), { excludeUrls: [pattern] })).toBe(fits ? 'url-excluded' : undefined);
});

test.each([
  ['google.com', 'https://www.google.com/', true],
  ['google.com', 'https://google.com/search', true],
  ['google.com', 'https://notgoogle.com/', false],
  ['*google.*', 'https://www.google.de/', true],
  ['news.example/tea/*', 'https://news.example/tea/green', true],
  ['*', '', false],
])('the referrer pattern %s against "%s": %s', (pattern, referrer, fits) => {
  expect(shouldShow(visit({ referrer }), { referrers: [pattern] })).toBe(fits ? undefined : 'referrer-not-targeted');
});

test('every query parameter must be there with its value', () => {
  const query = { from: 'mail', code: '*' };
  expect(shouldShow(visit({}, '/?from=ad&from=Mail&code='), { query })).toBeUndefined();
  expect(shouldShow(visit({}, '/?from=mail'), { query })).toBe('query-not-targeted');
  expect(shouldShow(visit({}, '/?from=mailing&code=1'), { query })).toBe('query-not-targeted');
});

test('device and visitor', () => {
  expect(shouldShow(visit(), { device: 'desktop', visitor: 'new' })).toBeUndefined();
  expect(shouldShow(visit(), { device: 'mobile' })).toBe('device-not-targeted');
  expect(shouldShow(visit(), { visitor: 'returning' })).toBe('visitor-not-targeted');
  expect(shouldShow(visit({ returning: true }), { visitor: 'new' })).toBe('visitor-not-targeted');
});

test("a date range holds both its days, in the visitor's time", () => {
  const reasonAt = (time: string) => shouldShow(visit({ now: at(time) }), { from: '2031-03-01', until: '2031-03-02' });
  expect(['2031-02-28T23:59', '2031-03-01T00:00', '2031-03-02T23:59', '2031-03-03T00:00'].map(reasonAt)).toEqual([
    'not-started',
    undefined,
    undefined,
    'ended',
  ]);
  expect(shouldShow(visit({ now: at('2031-03-01T09:00Z') }), { until: '2031-03-01T10:00+01:00' })).toBe('ended');
});

test.each([
  [{}, { shown: 1, closed: 1, submitted: 1 }, undefined],
  [{ show: 'once' }, {}, undefined],
  [{ show: 'once' }, { shown: 1 }, 'already-shown'],
  [{ show: 'session' }, { shown: NOW - 1000 }, 'already-shown'],
  [{ show: 'session' }, { shown: NOW - 61_000 }, undefined],
  [{ show: 'days', days: 2 }, { shown: NOW - 2 * 864e5 + 1 }, 'already-shown'],
  [{ show: 'days', days: 2 }, { shown: NOW - 2 * 864e5 }, undefined],
  [{ show: 'days', days: 2 }, { shown: NOW + 864e5 }, undefined],
  [{ show: 'session' }, { shown: NOW + 864e5 }, undefined],
  [{ show: 'once' }, { shown: NOW + 864e5 }, 'already-shown'],
  [{ stopAfterSubmit: true }, { closed: 1 }, undefined],
  [{ stopAfterSubmit: true }, { submitted: 1 }, 'already-submitted'],
  [{ stopAfterClose: true }, { closed: 1 }, 'already-closed'],
])('frequency %j after %j: %s', (frequency, history, reason) => {
  expect(shouldShow(visit(), {}, frequency, history)).toBe(reason);
});
