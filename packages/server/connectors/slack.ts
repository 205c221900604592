import { own } from '@claspo/common/utils/objects';
import { broken, defineDestination, delivered, type Outcome, type Reply } from '../destinations/defineDestination';
import { slackMessage } from './slackMessage';
import { usualFailure } from './VendorApi';

const VENDOR = 'Slack';
const MAKE_ANOTHER = 'Make a new webhook in Slack, and put its address in the connection.';
const DEAD_ENDS: Record<string, string> = {
  channel_is_archived: 'The channel is archived. Unarchive it in Slack, or make a webhook for another channel.',
  channel_not_found: `The channel no longer exists. ${MAKE_ANOTHER}`,
  user_not_found: `The person that this webhook writes to no longer exists. ${MAKE_ANOTHER}`,
  action_prohibited: 'An admin of the workspace has restricted posting to this channel. Ask them to allow it.',
  no_service: `The webhook was removed or switched off. ${MAKE_ANOTHER}`,
  invalid_token: `Slack does not know this webhook. ${MAKE_ANOTHER}`,
};

function explain(reply: Reply): Outcome {
  const code = reply.text.trim();
  const deadEnd = own(DEAD_ENDS, code);
  // Slack's own errors are one word. Anything else is some other server's page.
  return deadEnd ? broken(deadEnd) : usualFailure(VENDOR, reply, /^\w+$/.test(code) ? code : undefined);
}

export const slack = defineDestination({
  type: 'slack',
  label: VENDOR,
  description: 'Posts each lead to a channel.',
  kind: 'message',
  // Slack takes about one message a second.
  concurrency: 1,
  settings: {
    url: {
      type: 'url',
      label: 'Webhook address',
      description: 'In your Slack app: Incoming Webhooks → Add New Webhook.',
      placeholder: 'https://hooks.slack.com/services/…',
      required: true,
      secret: true,
      connection: true,
    },
  },

  async deliver(context) {
    const reply = await context.request(context.settings.url, { json: slackMessage(context) });
    return reply.ok ? delivered() : explain(reply);
  },
});
