import { mount } from '@claspo/renderer/testing/mount';
import Countdown from './SysCountdownTimerComponent';
import { zonedTime } from './zonedTime';

beforeEach(() => jest.useFakeTimers({ now: Date.parse('2031-03-01T00:00Z') }));
afterEach(() => jest.useRealTimers());

const digits = ({ root }) => [...root.querySelectorAll('b')].map((element) => element.textContent).join(':');

test.each([
  ['2031-03-01T13:00', 'Pacific/Auckland', '2031-03-01T00:00Z'],
  ['2031-03-01', 'Asia/Kolkata', '2031-02-28T18:30Z'],
  ['2031-03-09T03:30', 'America/Los_Angeles', '2031-03-09T10:30Z'],
  ['2031-03-09T02:30', 'America/Los_Angeles', '2031-03-09T10:30Z'],
  ['2031-11-02T01:30', 'America/Los_Angeles', '2031-11-02T08:30Z'],
  ['2031-03-01T12:00+02:00', 'UTC', '2031-03-01T10:00Z'],
])('%s in %s is %s', (wall, zone, instant) => expect(zonedTime(wall, zone)).toBe(Date.parse(instant)));

test('counts down to a date, then shows its text and stops', () => {
  const content = { mode: 'date', until: '2031-03-02T14:00', timeZone: 'Pacific/Auckland', expiredText: 'Over' };
  const timer = mount(Countdown, { props: { content } });
  jest.advanceTimersByTime(1000);
  expect(digits(timer)).toBe('01:00:59:59');
  jest.setSystemTime(Date.parse('2031-03-03'));
  jest.advanceTimersByTime(1000);
  expect([timer.root.textContent, jest.getTimerCount()]).toEqual(['Over', 0]);
});

test('a visitor who comes back finds their own timer running', () => {
  const config = { storage: new Map() };
  mount(Countdown, { config }).element.remove();
  expect(jest.getTimerCount()).toBe(0);
  jest.advanceTimersByTime(61_000);
  expect(digits(mount(Countdown, { config }))).toBe('00:13:59');
});

test.each(['2041-03-01', '2001-01-01'])('a timer that began under a clock set to %s begins again', (wrongDay) => {
  const config = { storage: new Map() };
  jest.setSystemTime(Date.parse(wrongDay));
  mount(Countdown, { config }).element.remove();
  jest.setSystemTime(Date.parse('2031-03-01'));
  mount(Countdown, { config }).element.remove();
  jest.advanceTimersByTime(61_000);
  expect(digits(mount(Countdown, { config }))).toBe('00:13:59');
});
