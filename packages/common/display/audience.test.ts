import { checkDisplay } from './checkDisplay';
import { checkLanguage } from './checks';
import { isWithinHours } from './hours';
import { findValue, valueMatches } from './pageValues';

// 7 March 2031 is a Friday.
const fridayNight = { days: ['fri'], from: '22:00', until: '02:00', timeZone: 'UTC' };

test.each([
  ['2031-03-07T21:59Z', fridayNight, false],
  ['2031-03-07T22:00Z', fridayNight, true],
  ['2031-03-08T00:00Z', fridayNight, true],
  ['2031-03-08T01:59Z', fridayNight, true],
  ['2031-03-08T02:00Z', fridayNight, false],
  ['2031-03-07T01:00Z', fridayNight, false],
  ['2031-03-08T23:00Z', fridayNight, false],
  ['2031-03-10T01:00Z', { ...fridayNight, days: ['sun'] }, true],
  ['2031-03-07T23:59Z', { from: '18:00', until: '00:00', timeZone: 'UTC' }, true],
  ['2031-03-08T00:00Z', { from: '18:00', until: '00:00', timeZone: 'UTC' }, false],
  ['2031-03-07T16:00Z', { days: ['sat'], timeZone: 'Asia/Tokyo' }, true],
  ['2031-03-07T07:30Z', { from: '09:00', timeZone: 'Europe/Berlin' }, false],
  ['2031-07-07T07:30Z', { from: '09:00', timeZone: 'Europe/Berlin' }, true],
  ['2031-03-07T12:00', { days: ['fri'], from: '12:00', until: '12:01' }, true],
  ['2031-03-07T12:00', { from: '12:00', until: '12:01', timeZone: 'Not/Known' }, true],
])('%s within %j: %s', (time, hours, isWithin) => {
  expect(isWithinHours(Date.parse(time), hours)).toBe(isWithin);
});

test('a language stands for its regions, and for no other language', () => {
  const refuses = (language: string, tag: string) => !!checkLanguage({ language }, { languages: [tag] }, {});
  expect([refuses('pt-BR', 'pt'), refuses('pt-BR', 'pt-br')]).toEqual([false, false]);
  expect([refuses('pt', 'pt-br'), refuses('fil', 'fi')]).toEqual([true, true]);
});

test.each([
  [{ ecommerce: { value: 5 } }, 'ecommerce.value', 5],
  [{ 'ecommerce.value': 5 }, 'ecommerce.value', 5],
  [{ ecommerce: null }, 'ecommerce.value', null],
  [{ ecommerce: { currency: 'EUR' } }, 'ecommerce.value', undefined],
  [{ total: undefined }, 'total', null],
  [{ items: [{ id: 'a' }, {}, { id: 'b' }] }, 'items.id', ['a', 'b']],
  [{ items: [{ id: 'a' }] }, 'items.0.id', 'a'],
  [{ items: [1, 2] }, 'items.length', 2],
  [{}, 'constructor', undefined],
])('%j says of %s: %j', (holder, name, value) => {
  expect(findValue(holder, name)).toEqual(value);
});

test.each([
  ['49.90', '<', 50, true],
  [100, '>', '50', true],
  [50, '>', 50, false],
  [50, '>=', 50, true],
  [0, '<=', 0, true],
  [undefined, '<', 50, false],
  ['', '<', 50, false],
  ['a lot', '>', 50, false],
  [50, '=', '50.00', true],
  ['007', '=', '7', false],
  [' Pro', '=', 'pro', true],
  [true, '=', 'true', true],
  [undefined, '!=', 'pro', true],
  [['a', 'pro'], '!=', 'pro', false],
  [['Green tea'], 'contains', 'TEA', true],
  [{}, 'contains', 'object', false],
  [0, 'set', undefined, true],
  [[], 'notSet', undefined, true],
])('%j %s %j: %s', (actual, operator, value, matches) => {
  expect(valueMatches(actual, { name: 'x', operator, value })).toBe(matches);
});

test.each([
  [{ hours: 'evening' }, 'hours', 'an object'],
  [{ hours: { days: [1] } }, 'hours,days', 'a list of days out of mon, tue'],
  [{ hours: { from: '9am' } }, 'hours,from', 'a time such as 09:00 or 17:30, not "9am"'],
  [{ hours: { from: '09:00', until: '09:00' } }, 'hours,until', 'another time than the start'],
  [{ hours: { timeZone: 'Mars/Olympus' } }, 'hours,timeZone', 'a time zone such as'],
  [{ minPages: 2.5 }, 'minPages', 'a whole number'],
  [{ minSeconds: -1 }, 'minSeconds', 'a number from 0'],
  [{ languages: ['German'] }, 'languages', 'language tags such as'],
  [{ signedUp: 'abc' }, 'signedUp', 'a list of widget ids'],
  [{ signedUp: ['a'], notSignedUp: ['a'] }, 'notSignedUp', 'other widgets than'],
  [{ values: { total: 5 } }, 'values', 'a list of rules'],
  [{ values: [{ name: 'a..b', operator: 'set' }] }, 'values,0,name', 'the name of a value'],
  [{ values: [{ name: 'a', operator: '~', value: 1 }] }, 'values,0,operator', 'one of ='],
  [{ values: [{ name: 'a', operator: '>', value: '49,90' }] }, 'values,0,value', 'a number, not "49,90"'],
  [{ values: [{ name: 'a', operator: '=' }] }, 'values,0,value', 'a text, a number'],
])('publishing refuses %j', (targeting, path, words) => {
  expect(checkDisplay({ targeting })).toEqual([
    { path: `display,targeting,${path}`, message: expect.stringContaining(words) },
  ]);
});
