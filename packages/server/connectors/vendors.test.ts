// What is particular to each mailing list.
import { HttpClient } from '../destinations/HttpClient';
import { useVendors } from '../testing/vendors';
import { BrevoStandIn } from '../testing/vendors/BrevoStandIn';
import { KlaviyoStandIn } from '../testing/vendors/KlaviyoStandIn';
import { ListmonkStandIn } from '../testing/vendors/ListmonkStandIn';
import { MailchimpStandIn } from '../testing/vendors/MailchimpStandIn';
import { listmonk } from './listmonk';
import { mailchimp } from './mailchimp';

const { start, connect } = useVendors();
const ANN = 'ann@shop.org';
const PHONE = '+442079460958';
const saying = (status: string, words: string) => ({ status, reason: expect.stringContaining(words) });

async function setUp(type: string, standIn, mapping = {}, changes = {}) {
  const vendor = await start(standIn);
  const { apiKey, baseUrl, lists, user: apiUser } = vendor;
  return { vendor, list: await connect(type, { apiKey, baseUrl, apiUser, listId: lists[0].id, ...changes }, mapping) };
}

test('a visitor who has confirmed with Popsmith is not asked again by Mailchimp or listmonk', async () => {
  const client = new HttpClient(
    async () => [],
    () => true,
  );
  const deliver = (connector, { apiKey, baseUrl, user }, listId: string, email: string) =>
    connector.deliver({
      settings: { apiKey, baseUrl, apiUser: user, listId, doubleOptIn: true },
      lead: { email, status: 'confirmed' },
      values: {},
      progress: new Map(),
      request: (url, options) => client.request(url, options),
    });
  const [audience, instance] = [await start(new MailchimpStandIn()), await start(new ListmonkStandIn())];
  instance.add('bob@shop.org');
  await deliver(mailchimp, audience, 'a1b2c3', ANN);
  await deliver(listmonk, instance, '4', ANN);
  await deliver(listmonk, instance, '4', 'bob@shop.org');
  await client.close();
  expect(audience.members.get(ANN).status).toBe('subscribed');
  expect(instance.subscribers.map(({ lists }) => lists[0].subscription_status)).toEqual(['confirmed', 'confirmed']);
  expect(instance.confirmationMails).toEqual([]);
});

test('confirming one address does not subscribe another that is mapped', async () => {
  const request = jest.fn();
  const outcome = await mailchimp.deliver({
    settings: { apiKey: 'key-us19', listId: 'a1b2c3' },
    lead: { email: ANN, status: 'confirmed' },
    values: { EMAIL: 'stranger@shop.org' },
    progress: new Map(),
    request,
  });
  expect(outcome).toEqual(saying('skipped', `confirmed ${ANN}`));
  expect(request).not.toHaveBeenCalled();
});

describe('Mailchimp', () => {
  test('a key without its data center is named as the fault', () => {
    expect(mailchimp.check({ apiKey: '0123abcd' })).toEqual({ apiKey: expect.stringContaining('-us19') });
  });

  test('its own double opt-in writes once, and a required field may come later', async () => {
    const { vendor, list } = await setUp('mailchimp', new MailchimpStandIn(), { FNAME: 'name' }, { doubleOptIn: true });
    vendor.mergeFields[0].required = true;
    await list.submit({ email: ANN });
    await list.submit({ name: 'Ann' });
    expect(vendor.members.get(ANN)).toMatchObject({ status: 'pending', merge_fields: { FNAME: 'Ann' } });
    expect(vendor.confirmationMails).toEqual([ANN]);
  });

  test('a birthday is given its form, and an answer that does not fit does not cost the contact', async () => {
    const { vendor, list } = await setUp('mailchimp', new MailchimpStandIn(), { BIRTHDAY: 'birthday', SEATS: 'seats' });
    const delivery = await list.submit({ email: ANN, birthday: '1990-07-24', seats: 'a few' });
    expect(delivery).toMatchObject(saying('delivered', 'without SEATS'));
    expect(vendor.members.get(ANN).merge_fields).toEqual({ BIRTHDAY: '07/24' });
  });

  test('final refusals are told from an overload', async () => {
    const { vendor, list } = await setUp('mailchimp', new MailchimpStandIn());
    vendor.forgotten.add(ANN);
    vendor.members.set('bob@shop.org', { status: 'cleaned', merge_fields: {} });
    expect(await list.submit({ email: ANN }, 'ann')).toMatchObject(saying('skipped', 'erased'));
    expect(await list.submit({ email: 'bob@shop.org' }, 'bob')).toMatchObject(saying('skipped', 'bounced'));
    expect(await list.submit({ email: 'cy@example.com' }, 'cy')).toMatchObject(saying('failed', 'looks fake'));
    vendor.next(/^PUT/, { status: 403, body: 'Forbidden' });
    expect(await list.submit({ email: 'di@shop.org' }, 'di')).toMatchObject(saying('pending', 'overloaded'));
    expect(await list.sendAgain('di')).toMatchObject({ status: 'delivered' });
    expect(await list.destination()).toMatchObject({ pause: null });
  });
});

describe('Brevo', () => {
  test('a phone that is another contact’s, or invalid, costs neither contact', async () => {
    const { vendor, list } = await setUp('brevo', new BrevoStandIn(), { SMS: 'phone', FIRSTNAME: 'name' });
    await list.submit({ email: 'bob@shop.org', phone: '+44 20 7946-0958' }, 'bob');
    const delivery = await list.submit({ email: ANN, name: 'Ann', phone: PHONE });
    expect(delivery).toMatchObject(saying('delivered', 'already associated'));
    expect(vendor.contacts.get(ANN)).toMatchObject({ listIds: [2], attributes: { FIRSTNAME: 'Ann' } });
    expect(vendor.contacts.get('bob@shop.org').attributes).toEqual({ SMS: PHONE });
    expect(await list.submit({ email: 'cy@shop.org', phone: '12' }, 'cy')).toMatchObject(
      saying('delivered', 'Invalid phone'),
    );
    expect(JSON.stringify(vendor.calls)).not.toContain('forceMerge');
  });

  test('values get the types of their attributes', async () => {
    const { vendor, list } = await setUp('brevo', new BrevoStandIn(), { SEATS: 'seats', firstname: 'name' });
    await list.submit({ email: ANN, seats: '12', name: '007' });
    expect(vendor.contacts.get(ANN).attributes).toEqual({ SEATS: 12, FIRSTNAME: '007' });
    expect((await list.fields()).theirs.map(({ key }) => key)).not.toContain('CLICKERS');
  });

  test('someone who is off this list alone is not put back', async () => {
    const { vendor, list } = await setUp('brevo', new BrevoStandIn());
    await list.submit({ email: ANN });
    vendor.contacts.get(ANN).listIds = [];
    await list.sendAgain();
    vendor.contacts.get(ANN).listUnsubscribed = [2];
    expect(await list.submit({ email: ANN }, 'second')).toMatchObject({ status: 'skipped' });
    expect(vendor.contacts.get(ANN).listIds).toEqual([]);
  });

  test('an address stays one part of the path', async () => {
    const { vendor, list } = await setUp('brevo', new BrevoStandIn());
    await list.submit({ email: 'a/../b?c#d@shop.org' });
    expect(vendor.calls[0].path).toBe('/v3/contacts/a%2F..%2Fb%3Fc%23d%40shop.org');
  });

  test('425 passes, and its words about an unknown IP address are shown', async () => {
    const { vendor, list } = await setUp('brevo', new BrevoStandIn());
    vendor.next(/^POST/, { status: 425, body: { code: 'out_of_range', message: 'Too early' } });
    expect(await list.submit({ email: ANN })).toMatchObject(saying('pending', 'Too early'));
    vendor.knowsCallersAddress = false;
    expect(await list.test()).toMatchObject(saying('failed', '203.0.113.9'));
  });
});

describe('Klaviyo', () => {
  const SUBSCRIBE = /bulk-create-jobs/;

  test('an update and "send again" change the profile, and do not subscribe twice', async () => {
    const mapping = { first_name: 'name', 'location.city': 'birthday', Seats: 'seats' };
    const { vendor, list } = await setUp('klaviyo', new KlaviyoStandIn(), mapping, { listId: 'X2mQKp' });
    await list.submit({ email: ANN });
    await list.submit({ name: 'Ann', seats: '3', birthday: 'Lviv' });
    await list.sendAgain();
    const attributes = { email: ANN, first_name: 'Ann', location: { city: 'Lviv' }, properties: { Seats: '3' } };
    expect(vendor.profiles.get(ANN).attributes).toEqual(attributes);
    expect(vendor.confirmationMails).toEqual([ANN]);
  });

  test('a second call whose answer was lost is not made again', async () => {
    const { vendor, list } = await setUp('klaviyo', new KlaviyoStandIn());
    vendor.next(SUBSCRIBE, 'lose the answer');
    await list.submit({ email: ANN });
    expect(await list.sendAgain()).toMatchObject({ status: 'delivered' });
    expect(vendor.callsTo(SUBSCRIBE)).toHaveLength(1);
  });

  test('a second call that was turned down is made again, also for someone on another list', async () => {
    const { vendor, list } = await setUp('klaviyo', new KlaviyoStandIn());
    vendor.profiles.set(ANN, {
      attributes: {},
      consent: 'SUBSCRIBED',
      suppression: [],
      listSuppressions: [],
      lists: [],
    });
    vendor.scopes = ['profiles:write', 'lists:write'];
    expect(await list.submit({ email: ANN })).toMatchObject(saying('pending', 'subscriptions:write'));
    vendor.scopes.push('subscriptions:write');
    await list.sendAgain();
    expect(vendor.profiles.get(ANN).lists).toEqual(['Y6nRLr']);
  });

  test('one who left this list gets no second call, and one who left another does', async () => {
    const { vendor, list } = await setUp('klaviyo', new KlaviyoStandIn());
    vendor.unsubscribe(ANN, 'Y6nRLr');
    vendor.unsubscribe('bob@shop.org', 'X2mQKp');
    expect(await list.submit({ email: ANN })).toMatchObject({ status: 'skipped' });
    expect(vendor.callsTo(SUBSCRIBE)).toEqual([]);
    expect(await list.submit({ email: 'bob@shop.org' }, 'bob')).toMatchObject({ status: 'delivered' });
  });

  test('a bad phone does not cost the contact, and a bad address is final', async () => {
    const { vendor, list } = await setUp('klaviyo', new KlaviyoStandIn(), { phone_number: 'phone' });
    expect(await list.submit({ email: ANN, phone: '0123' })).toMatchObject(saying('delivered', 'without the phone'));
    expect(vendor.profiles.get(ANN).consent).toBe('SUBSCRIBED');
    expect(await list.submit({ email: 'bob@shop', phone: PHONE }, 'bob')).toMatchObject(
      saying('failed', 'Invalid email'),
    );
  });
});

describe('listmonk', () => {
  test('a known address is found as text, and keeps its other lists and attributes', async () => {
    const { vendor, list } = await setUp('listmonk', new ListmonkStandIn(), { name: 'name', seats: 'seats' });
    const email = "o'neil.(a|b)+x@shop.org";
    const namesake = vendor.add('other@shop.org', { name: email });
    const other = { id: 4, subscription_status: 'confirmed' };
    const known = vendor.add(email, { attribs: { plan: 'pro' }, lists: [{ ...other }] });
    expect(await list.submit({ email, name: 'Ann', seats: '2' })).toMatchObject({ status: 'delivered' });
    expect(known).toMatchObject({ name: 'Ann', attribs: { plan: 'pro', seats: '2' }, lists: [other, { id: 3 }] });
    expect(namesake.lists).toEqual([]);
    const [{ query }] = vendor.callsTo(/^GET/);
    expect(query.get('search')).toBe(String.raw`^o'neil\.\(a\|b\)\+x@shop\.org$`);
    expect(query.has('query')).toBe(false);
  });

  test('a double opt-in list writes once to a new address and once to a known one', async () => {
    const { vendor, list } = await setUp('listmonk', new ListmonkStandIn(), {}, { listId: 4 });
    vendor.add('bob@shop.org');
    vendor.next(/^POST \/api\/subscribers$/, 'lose the answer');
    await list.submit({ email: ANN }, 'ann');
    await list.sendAgain('ann');
    vendor.next(/optin/, { status: 500 });
    expect(await list.submit({ email: 'bob@shop.org' }, 'bob')).toMatchObject({ status: 'pending' });
    await list.sendAgain('bob');
    await list.sendAgain('bob');
    expect(vendor.confirmationMails).toEqual([ANN, 'bob@shop.org']);
  });

  test('one who is blocklisted or was deleted stays out', async () => {
    const { vendor, list } = await setUp('listmonk', new ListmonkStandIn());
    await list.submit({ email: ANN });
    vendor.subscribers.pop();
    expect(await list.sendAgain()).toMatchObject(saying('skipped', 'not put back'));
    vendor.add('bob@shop.org', { status: 'blocklisted' });
    expect(await list.submit({ email: 'bob@shop.org' }, 'bob')).toMatchObject({ status: 'skipped' });
    expect(vendor.subscribers).toMatchObject([{ email: 'bob@shop.org', lists: [] }]);
  });

  test('a version without PATCH says what was not updated, and the address of its admin page will do', async () => {
    const vendor = Object.assign(await start(new ListmonkStandIn()), { hasPatch: false });
    const settings = { baseUrl: `${vendor.url}/admin/lists`, apiUser: vendor.user, apiKey: vendor.apiKey, listId: 3 };
    const list = await connect('listmonk', settings, { name: 'name' });
    await list.submit({ email: ANN });
    expect(await list.submit({ name: 'Ann' })).toMatchObject(saying('delivered', '6.1'));
  });
});
