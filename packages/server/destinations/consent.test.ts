import { field, formOf, view } from '../../../test/support/widgets';
import { missingConsent, smsConsentOf } from './consent';
import { formFields } from './formFields';

const manifests = { Consent: { componentType: 'CONSENT', valueType: 'boolean' }, Checkbox: { valueType: 'boolean' } };
const consent = (name, label = name, rest = {}) =>
  field(name, {}, { component: 'Consent', content: { label }, ...rest });
const checkbox = (name) => field(name, {}, { component: 'Checkbox' });
const leadOf = (nodes, data, isOpen = false) => ({
  fields: formFields({ widget: formOf(nodes), manifests }),
  data,
  isOpen,
});

const inEurope = consent('eu', 'eu', { conditions: [['region', 'eu']] });
const unsent = consent('terms', 'terms', { control: { submit: false, validation: { required: true } } });

test.each([
  ['no consent is asked', [field('email'), checkbox('hasCar')], {}, null, true],
  ['an optional consent is left', [consent('news')], { news: false }, null, false],
  ['one of two is ticked', [consent('terms'), consent('news')], { terms: true }, null, false],
  ['both are ticked', [consent('terms'), consent('news')], { terms: true, news: true }, null, true],
  ['the named one is ticked', [consent('partners'), consent('news')], { news: true }, 'news', true],
  ['another than the named one is ticked', [consent('partners'), consent('news')], { partners: true }, 'news', false],
  ['the named one is not in this release', [field('email')], { news: true }, 'news', false],
  ['a condition hid it', [field('region'), inEurope], { region: 'us' }, null, false],
  ['a plain checkbox asks for it', [checkbox('newsletter')], {}, null, false],
  ['only the one for SMS is left', [consent('news'), consent('sms_consent')], { news: true }, null, true],
  ['only the one for SMS is ticked', [consent('news'), consent('sms_consent')], { sms_consent: true }, null, false],
  ['one box covers offers and SMS', [consent('consent', 'Offers, also by SMS')], {}, null, false],
  ['a box for mail and SMS is left', [consent('terms'), consent('b', 'Email and SMS')], { terms: true }, null, false],
  ['a required one stays in the browser', [unsent], {}, null, true],
  ['a device hid it', [consent('news', 'news', { hiddenOn: 'mobile' })], {}, null, false],
  [
    'a required one stays in the browser, where a device may hide it',
    [view([unsent], { hiddenOn: 'mobile' })],
    {},
    null,
    false,
  ],
])('when %s', (_, nodes, data, consentField, mayGo) => {
  expect(!missingConsent(leadOf(nodes, data), consentField)).toBe(mayGo);
});

test('a required consent that stays in the browser may still lie ahead in an open lead', () => {
  expect(missingConsent(leadOf([unsent], {}, true), null)).toContain('terms');
});

test('consent to SMS is not asked, withheld or given', () => {
  const form = [consent('news'), consent('texts', 'Send me text messages')];
  const leads = [
    leadOf([consent('news')], { news: true }),
    leadOf(form, { news: true }),
    leadOf(form, { texts: true }),
  ];
  expect(leads.map(smsConsentOf)).toEqual([undefined, false, true]);
});
