// What holds for all four mailing lists.
import { range } from '@claspo/common/utils/range';
import { useVendors } from '../testing/vendors';
import { BrevoStandIn } from '../testing/vendors/BrevoStandIn';
import { KlaviyoStandIn } from '../testing/vendors/KlaviyoStandIn';
import { ListmonkStandIn } from '../testing/vendors/ListmonkStandIn';
import { MailchimpStandIn } from '../testing/vendors/MailchimpStandIn';
import { brevoUrl } from './brevo';
import { klaviyoUrl } from './klaviyo';
import { mailchimpUrl } from './mailchimp';

const { start, connect } = useVendors();
const ANN = 'ann+news@shop.org';

/** `write` is the call that subscribes, and `phoneOf` reads what the vendor holds. */
const VENDORS = [
  {
    type: 'mailchimp',
    create: () => new MailchimpStandIn(),
    mapping: { PHONE: 'phone' },
    write: /^PUT/,
    people: (vendor) => [...vendor.members.keys()],
    phoneOf: (vendor) => vendor.members.get(ANN).merge_fields.PHONE,
    leave: (vendor) => (vendor.members.get(ANN).status = 'unsubscribed'),
    isSubscribed: (vendor) => vendor.members.get(ANN)?.status === 'subscribed',
  },
  {
    type: 'brevo',
    create: () => new BrevoStandIn(),
    mapping: { SMS: 'phone' },
    write: /^POST/,
    people: (vendor) => [...vendor.contacts.keys()],
    phoneOf: (vendor) => vendor.contacts.get(ANN).attributes.SMS,
    leave: (vendor) => (vendor.contacts.get(ANN).emailBlacklisted = true),
    isSubscribed: ({ contacts }) => !!contacts.get(ANN)?.listIds.includes(2) && !contacts.get(ANN).emailBlacklisted,
  },
  {
    type: 'klaviyo',
    create: () => new KlaviyoStandIn(),
    mapping: { phone_number: 'phone' },
    write: /bulk-create-jobs/,
    people: (vendor) => [...vendor.profiles.keys()],
    phoneOf: (vendor) => vendor.profiles.get(ANN).attributes.phone_number,
    leave: (vendor) => vendor.unsubscribe(ANN),
    isSubscribed: (vendor) => !!vendor.profiles.get(ANN)?.lists.includes('Y6nRLr'),
  },
  {
    type: 'listmonk',
    create: () => new ListmonkStandIn(),
    more: { apiUser: 'popsmith' },
    mapping: { phone: 'phone' },
    write: /^POST \/api\/subscribers$/,
    people: (vendor) => vendor.subscribers.map(({ email }) => email),
    phoneOf: (vendor) => vendor.subscribers[0].attribs.phone,
    leave: (vendor) => (vendor.subscribers[0].lists[0].subscription_status = 'unsubscribed'),
    isSubscribed: (vendor) => vendor.subscribers[0]?.lists[0]?.subscription_status === 'unconfirmed',
  },
];

describe.each(VENDORS)('$type', ({ type, create, more, mapping, write, people, phoneOf, leave, isSubscribed }) => {
  async function setUp(changes = {}) {
    const vendor = await start(create());
    const { apiKey, baseUrl, lists } = vendor;
    const settings = { apiKey, baseUrl, listId: lists[0].id, ...more, ...changes };
    return { vendor, list: await connect(type, settings, mapping) };
  }

  test('a lead of two steps is one contact, with the later answer', async () => {
    const { vendor, list } = await setUp();
    expect(await list.submit({ email: 'Ann+News@Shop.org' })).toMatchObject({ status: 'delivered', reason: null });
    expect(isSubscribed(vendor)).toBe(true);
    expect(await list.submit({ phone: '+442079460958' })).toMatchObject({ status: 'delivered', reason: null });
    expect(people(vendor)).toEqual([ANN]);
    expect(phoneOf(vendor)).toBe('+442079460958');
    expect(isSubscribed(vendor)).toBe(true);
  });

  test('a corrected address is subscribed too', async () => {
    const { vendor, list } = await setUp();
    await list.submit({ email: 'ann@shpo.org' });
    expect(await list.submit({ email: ANN })).toMatchObject({ status: 'delivered' });
    expect(vendor.callsTo(write)).toHaveLength(2);
    expect(people(vendor)).toContain(ANN);
  });

  test('no update, "send again" or new sign-up brings back someone who has left', async () => {
    const { vendor, list } = await setUp();
    await list.submit({ email: ANN });
    leave(vendor);
    const left = { status: 'skipped', reason: expect.stringContaining('was not subscribed again') };
    expect(await list.submit({ phone: '+442079460958' })).toMatchObject(left);
    expect(await list.sendAgain()).toMatchObject(left);
    expect(await list.submit({ email: ANN }, 'second')).toMatchObject(left);
    expect(isSubscribed(vendor)).toBe(false);
  });

  test('nor does the retry after a lost answer', async () => {
    const { vendor, list } = await setUp();
    vendor.next(write, 'lose the answer');
    expect(await list.submit({ email: ANN })).toMatchObject({ status: 'pending' });
    leave(vendor);
    expect(await list.sendAgain()).toMatchObject({ status: 'skipped' });
    expect(isSubscribed(vendor)).toBe(false);
  });

  test.each(['lose the request', { status: 503, body: '<html>Down</html>' }])('%j passes', async (mishap) => {
    const { vendor, list } = await setUp();
    vendor.next(write, mishap);
    expect(await list.submit({ email: ANN })).toMatchObject({ status: 'pending', nextAttemptAt: expect.any(String) });
    expect(await list.sendAgain()).toMatchObject({ status: 'delivered' });
    expect(isSubscribed(vendor)).toBe(true);
  });

  test('over the limit, the lead waits for as long as the vendor asks', async () => {
    const { vendor, list } = await setUp();
    vendor.allowance = 0;
    const { status, reason, attempts } = await list.submit({ email: ANN });
    expect({ status, reason }).toEqual({ status: 'pending', reason: expect.stringContaining('fewer calls') });
    // Mailchimp names no time.
    if (type === 'mailchimp') return;
    const { waitsUntil } = await list.until(({ waitsUntil }) => !!waitsUntil);
    expect(Date.parse(waitsUntil) - Date.parse(attempts[0].at)).toBeGreaterThanOrEqual(90_000);
  });

  test('a wrong key pauses the destination, says what to do, and loses no lead', async () => {
    const { list } = await setUp({ apiKey: 'a-wrong-key-us19' });
    expect(await list.submit({ email: ANN })).toMatchObject({ status: 'pending' });
    const destination = await list.until(({ pause }) => !!pause);
    expect(destination).toMatchObject({ pause: { cause: 'broken' }, waiting: 1 });
    expect(destination.problem).toMatch(/(Make a|Check).*(key|token)|Make a new one/);
    expect(JSON.stringify(destination)).not.toContain('a-wrong-key');
    await expect(list.lists()).rejects.toThrow('502');
  });

  test('a list that is gone pauses the destination, and fails a test', async () => {
    const { vendor, list } = await setUp();
    vendor.lists.shift();
    const gone = expect.stringContaining('no longer exists');
    expect(await list.test()).toMatchObject({ status: 'failed', reason: gone });
    expect(await list.submit({ email: ANN })).toMatchObject({ status: 'pending', reason: gone });
  });

  test('a web page at the address is not taken for a success', async () => {
    const { vendor, list } = await setUp();
    vendor.next(/./, { status: 200, body: '<!doctype html><title>Sign in</title>' });
    expect(await list.submit({ email: ANN })).toMatchObject({
      status: 'pending',
      reason: expect.stringContaining('web page'),
    });
  });

  test('a lead without an address is skipped', async () => {
    const { vendor, list } = await setUp();
    expect(await list.submit({ name: 'Ann' })).toMatchObject({
      status: 'skipped',
      reason: expect.stringContaining('no email'),
    });
    expect(vendor.calls).toEqual([]);
  });

  test('a test subscribes nobody, or only the address that was given, with no invented answers', async () => {
    const { vendor, list } = await setUp();
    expect(await list.test()).toMatchObject({ status: 'delivered', reason: expect.stringContaining('Nobody') });
    expect(vendor.calls.map(({ method }) => method)).toEqual(['GET']);
    expect(await list.test(ANN)).toMatchObject({ status: 'delivered' });
    expect(people(vendor)).toEqual([ANN]);
    expect(phoneOf(vendor)).toBeUndefined();
  });

  test('a test takes any address that is given', async () => {
    const { vendor, list } = await setUp();
    await list.test('me@shop.test');
    expect(people(vendor)).toEqual(['me@shop.test']);
  });

  test('the menu has the lists of every page', async () => {
    const { vendor, list } = await setUp();
    const count = type === 'mailchimp' ? 1001 : 101;
    vendor.lists = range(count).map((index) => ({ ...vendor.lists[0], id: `${index + 1}`, name: `List ${index}` }));
    expect(await list.lists()).toEqual(vendor.lists.map(({ id, name }) => ({ id, name })));
    expect(vendor.calls.length).toBeGreaterThan(1);
  });

  test('the phone is guessed', async () => {
    const { list } = await setUp();
    expect((await list.fields()).guess).toMatchObject(mapping);
  });
});

test('without an address of its own, a connection leads to the vendor', () => {
  expect(mailchimpUrl({ apiKey: '0123abcd-us19' })).toBe('https://us19.api.mailchimp.com/3.0');
  expect(mailchimpUrl({ apiKey: '0123abcd' })).toBeUndefined();
  expect(mailchimpUrl({ apiKey: '0123abcd-other.test/us19' })).toBeUndefined();
  expect(brevoUrl({ apiKey: 'key' })).toBe('https://api.brevo.com/v3');
  expect(klaviyoUrl({ apiKey: 'key' })).toBe('https://a.klaviyo.com');
});
