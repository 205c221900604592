import type { Delivery } from '@claspo/common/api/types';
import { randomBytes } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import {
  broken,
  defineDestination,
  delivered,
  outcomeOf,
  refused,
  retry,
  type Outcome,
  type Reply,
} from './defineDestination';

export const newSigningSecret = (): string => `whsec_${randomBytes(32).toString('base64')}`;

export function eventType({ isTest, isUpdate }: { isTest: boolean; isUpdate: boolean }): Delivery['type'] {
  if (isTest) return 'webhook.test';
  return isUpdate ? 'lead.updated' : 'lead.created';
}

function judge(reply: Reply): Outcome {
  const { status, headers } = reply;
  const answered = `The receiver answered ${status}.`;
  // Google Apps Script runs the script, and then points to where its output can be read.
  if (status === 302 && headers.location?.startsWith('https://script.googleusercontent.com/')) return delivered();
  if (status >= 300 && status < 400)
    return refused(`${answered} Redirects are not followed. It may have saved the lead, so that is not sent again.`);
  if (status === 410) return broken(`${answered} That means it is gone for good.`);
  // A receiver gives these while it is being deployed, and a firewall may give them for one lead alone.
  if ([401, 403, 404, 405, 409].includes(status)) return retry(answered, reply.retryAfterSeconds);
  return outcomeOf(reply, answered);
}

/** Makes one signed call, as Standard Webhooks describes it. */
export const webhook = defineDestination({
  type: 'webhook',
  label: 'Webhook',
  description: 'Posts each lead as signed JSON to an address of yours.',
  kind: 'data',
  settings: {
    url: { type: 'url', label: 'Address', required: true, placeholder: 'https://example.com/leads' },
    headers: {
      type: 'headers',
      label: 'Headers',
      description: 'Sent with each call. Their values are not shown again.',
    },
    signingSecret: {
      type: 'text',
      label: 'Signing secret',
      description: 'Leave it empty, and one is made for you.',
      secret: true,
      advanced: true,
    },
  },

  check({ signingSecret }) {
    const isValid =
      !signingSecret || /^whsec_(?=.{32})([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/.test(signingSecret);
    return isValid ? undefined : { signingSecret: 'This must be whsec_ followed by at least 24 bytes in Base64.' };
  },

  async deliver(context) {
    const { id, timestamp, lead, widget, settings, request } = context;
    const body = JSON.stringify({ type: eventType(context), timestamp, data: { ...lead, widget } });
    const now = new Date();
    const headers = {
      ...settings.headers,
      'content-type': 'application/json',
      'webhook-id': id,
      'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
      'webhook-signature': new Webhook(settings.signingSecret as string).sign(id, now, body),
    };
    return judge(await request(settings.url, { headers, body }));
  },
});
