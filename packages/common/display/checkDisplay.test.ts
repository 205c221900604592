import { checkDisplay } from './checkDisplay';

test.each([
  undefined,
  {},
  { position: null, lockSelector: '', backdrop: false, unknown: 1 },
  {
    triggers: [
      { type: 'click', selector: 'a[href="#1 >"]:not(.b, #c) > .md\\:flex' },
      { type: 'delay', seconds: 0 },
    ],
  },
  { targeting: { from: '2031-03-01', until: '2031-03-01', urls: [], query: { a: '' } }, frequency: { show: 'days' } },
])('accepts %j', (display) => {
  expect(checkDisplay(display)).toEqual([]);
});

test.each([
  ['soon', 'display', 'an object'],
  [{ triggers: { type: 'delay' } }, 'display,triggers', 'a list of triggers'],
  [{ triggers: [{ type: 'timer' }] }, 'display,triggers,0,type', 'one of immediate, delay'],
  [{ triggers: [{ type: 'delay', seconds: '4' }] }, 'display,triggers,0,seconds', 'a number from 0 to 86400, not "4"'],
  [{ triggers: [{ type: 'scroll', percent: 150 }] }, 'display,triggers,0,percent', 'from 0 to 100'],
  [{ triggers: [{ type: 'click' }] }, 'display,triggers,0,selector', 'a CSS selector'],
  [{ lockSelector: 'div[id' }, 'display,lockSelector', 'a CSS selector'],
  [{ lockSelector: '#1st' }, 'display,lockSelector', 'a CSS selector'],
  [{ triggerMode: 'both' }, 'display,triggerMode', 'one of any, all'],
  [{ triggers: [{ type: 'exitIntent', touch: 'yes' }] }, 'display,triggers,0,touch', 'true or false'],
  [{ dataLayer: 'events' }, 'display,dataLayer', 'true or false'],
  [{ teaser: true }, 'display,teaser', 'an object'],
  [{ teaser: { text: 'Sale' } }, 'display,teaser,when', 'one of before, afterClose, both'],
  [{ teaser: { when: 'both', text: ' ' } }, 'display,teaser,text', 'text that is not empty'],
  [{ teaser: { when: 'both', text: 'Sale', position: 'center' } }, 'display,teaser,position', 'one of bottom-left'],
  [{ teaser: { when: 'both', text: 'Sale', size: 5 } }, 'display,teaser,size', 'a number from 32 to 96'],
  [{ position: 'middle' }, 'display,position', 'one of center'],
  [{ targeting: { urls: '/offers' } }, 'display,targeting,urls', 'a list'],
  [{ targeting: { from: '01/03/2031' } }, 'display,targeting,from', 'a date such as'],
  [{ targeting: { from: '2031-02-30' } }, 'display,targeting,from', 'a date such as'],
  [{ targeting: { from: '2031-03-02', until: '2031-03-01' } }, 'display,targeting,until', 'later than the start'],
  [{ frequency: { show: 'days', days: 0 } }, 'display,frequency,days', 'a number from 1'],
])('refuses %j', (display, path, words) => {
  expect(checkDisplay(display)).toEqual([{ path, message: expect.stringContaining(words) }]);
});
