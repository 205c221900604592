import { loadEditorLanguage } from '@popsmith/ui/i18n/t';
import { describeRules } from './describeRules';

const say = (display: object, layout = 'DETACHED') =>
  describeRules({ layout, display }, (id) => ({ a: 'Newsletter' })[id]);

const everything = {
  triggers: [
    { type: 'delay', seconds: 1 },
    { type: 'scroll', percent: 50 },
    { type: 'click', selector: '#offer' },
  ],
  triggerMode: 'all',
  targeting: {
    urls: ['/shop/*'],
    visitor: 'new',
    languages: ['de'],
    minPages: 3,
    notSignedUp: ['a'],
    values: [{ name: 'total', operator: '>=', value: '50' }],
    hours: { days: ['mon', 'tue', 'wed', 'sat'], from: '22:00', until: '02:00' },
  },
  frequency: { show: 'days', days: 7, stopAfterSubmit: true },
  teaser: { when: 'afterClose', text: '10% off' },
};

test.each([
  [{}, 'Shows at once, on every page.'],
  [
    {
      triggers: [
        { type: 'delay', seconds: 120 },
        { type: 'exitIntent', touch: true },
      ],
      targeting: { excludeUrls: ['/cart'] },
    },
    'Shows after 2 minutes or when the visitor is about to leave, on every page except /cart.',
  ],
  [
    { targeting: { signedUp: ['gone'], hours: { from: '09:00', timeZone: 'America/New_York' }, until: '2031-03-01' } },
    'Shows at once, on every page, to visitors who have signed up through another widget, from 09:00 to 24:00 (America/New York time), through Mar 1, 2031.',
  ],
  [
    { teaser: { when: 'before', text: 'Hi' } },
    'Shows when its teaser is pressed, on every page, with a teaser before it.',
  ],
  [
    { triggers: [{ type: 'manual' }], teaser: { when: 'before', text: 'Hi' } },
    'Shows when its teaser or the page’s code opens it, on every page, with a teaser before it.',
  ],
  [
    { targeting: { hours: { from: '09:00', until: '00:00' } } },
    'Shows at once, on every page, from 09:00 to 24:00 by the visitor’s clock.',
  ],
  [
    everything,
    'Shows only after 1 second and after scrolling 50% of the page, or on a click on #offer, on /shop/*, to new visitors who have their browser in German, have seen at least 3 pages and have not signed up through “Newsletter”, if total is at least 50, on Mon–Wed and Sat from 22:00 to 02:00 the next day by the visitor’s clock, at most once in 7 days, until the visitor signs up, with a teaser after a close.',
  ],
])('%j', (display, sentence) => {
  expect(say(display)).toBe(sentence);
});

test('a locker ends with the sign-up unless told otherwise', () => {
  expect(say({}, 'CONTENT_LOCKER')).toBe('Shows at once, on every page, until the visitor signs up.');
});

test('in Ukrainian', async () => {
  await loadEditorLanguage('uk');
  expect(say(everything)).toBe(
    'Показується лише через 1 секунду і після прокручування 50% сторінки, або після натискання на #offer, на /shop/*, новим відвідувачам, які обрали в браузері мову «Німецька», переглянули щонайменше 3 сторінки і не підписувалися через «Newsletter», якщо total не менше за 50, у пн–ср і сб з 22:00 до 02:00 наступного дня за годинником відвідувача, не частіше ніж раз на 7 днів, доки відвідувач не підпишеться, з тизером після закриття.',
  );
});
