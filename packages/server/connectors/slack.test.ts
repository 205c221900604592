import { range } from '@claspo/common/utils/range';
import { useVendors } from '../testing/vendors';
import { SlackStandIn } from '../testing/vendors/SlackStandIn';
import { slackMessage } from './slackMessage';

const { start, connect } = useVendors();

async function setUp() {
  const vendor = await start(new SlackStandIn());
  return { vendor, channel: await connect('slack', { url: vendor.hookUrl }) };
}

const fieldsOf = ({ blocks }) => blocks.flatMap(({ fields }) => fields ?? []);

test('what a visitor typed makes no link, mention or formatting', async () => {
  const { vendor, channel } = await setUp();
  await channel.submit({ name: '<!channel> <https://bad.example|Pay> *now* & @here' });
  const [message] = vendor.messages;
  const text = 'name:\n&lt;!channel&gt; &lt;https://bad.example|Pay&gt; *now* &amp; @here';
  expect(fieldsOf(message)).toEqual([{ type: 'plain_text', text, emoji: false }]);
  expect(message).toMatchObject({ text: 'New lead: Sign-up', unfurl_links: false });
});

test('an update and a test say what they are', async () => {
  const { vendor, channel } = await setUp();
  await channel.submit({ email: 'ann@shop.org' });
  await channel.submit({ name: 'Ann' });
  await channel.test();
  expect(vendor.messages.map(({ text }) => text)).toEqual([
    'New lead: Sign-up',
    'Updated lead: Sign-up',
    'Test lead: Sign-up',
  ]);
});

test('long answers are cut to Slack’s limits, never inside an entity or an emoji', async () => {
  const { vendor, channel } = await setUp();
  expect(await channel.submit({ name: '&'.repeat(900), seats: `a${'😀'.repeat(999)}` })).toMatchObject({
    status: 'delivered',
  });
  expect(fieldsOf(vendor.messages[0]).map(({ text }) => text)).toEqual([
    expect.stringMatching(/^name:\n(&amp;)+…$/),
    expect.stringMatching(/^seats:\na😀+…$/u),
  ]);
});

test('many answers are spread over sections, and the rest are counted', () => {
  const answers = range(65).map((index) => ({ name: `q${index}`, label: '', text: 'yes' }));
  const message = slackMessage({ lead: { source: null }, widget: { name: 'x'.repeat(200) }, answers });
  expect(message.blocks[0].text.text).toHaveLength(150);
  expect(message.blocks.flatMap(({ fields }) => fields?.length ?? [])).toEqual([10, 10, 10, 10, 10]);
  expect(message.blocks.at(-1).elements).toMatchObject([{ text: '15 more in Popsmith' }]);
});

test('an archived channel pauses the destination, whose address is never shown', async () => {
  const { vendor, channel } = await setUp();
  vendor.isArchived = true;
  await channel.submit({ name: 'Ann' });
  const destination = await channel.until(({ pause }) => !!pause);
  expect(destination).toMatchObject({ problem: expect.stringContaining('Unarchive'), waiting: 1 });
  expect(JSON.stringify(destination)).not.toContain('slack-test-secret');
});

test('a bad message is final, trouble passes, and Retry-After is obeyed', async () => {
  const { vendor, channel } = await setUp();
  vendor.next(/./, { status: 400, body: 'invalid_payload' });
  expect(await channel.submit({ name: 'Ann' }, 'ann')).toMatchObject({ status: 'failed' });
  vendor.next(/./, { status: 500, body: 'rollup_error' });
  expect(await channel.submit({ name: 'Bob' }, 'bob')).toMatchObject({ status: 'pending' });
  vendor.allowance = 0;
  const { attempts } = await channel.sendAgain('bob');
  const { waitsUntil } = await channel.until(({ waitsUntil }) => !!waitsUntil);
  expect(Date.parse(waitsUntil) - Date.parse(attempts[1].at)).toBeGreaterThanOrEqual(90_000);
});
