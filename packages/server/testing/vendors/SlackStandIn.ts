import { StandIn, type Reply, type VendorCall } from './StandIn';

interface TextObject {
  type: 'plain_text' | 'mrkdwn';
  text: string;
}

interface Message {
  text?: string;
  blocks?: { type: string; text?: TextObject; fields?: TextObject[]; elements?: TextObject[] }[];
}

const PATH = '/services/T000/B000/slack-test-secret';

const fits = ({ text }: TextObject, limit: number): boolean => text.length > 0 && text.length <= limit;

function isValid({ blocks = [] }: Message): boolean {
  return (
    blocks.length <= 50 &&
    blocks.every(({ type, text, fields = [] }) => {
      if (text && !fits(text, type === 'header' ? 150 : 3000)) return false;
      return fields.length <= 10 && fields.every((field) => fits(field, 2000));
    })
  );
}

/** One of Slack's incoming webhooks. */
export class SlackStandIn extends StandIn {
  readonly messages: Message[] = [];
  isArchived = false;

  get hookUrl(): string {
    return this.url + PATH;
  }

  protected overLimit(): Reply {
    return { status: 429, body: 'rate_limited', headers: { 'retry-after': '90' } };
  }

  protected answer({ method, path, body }: VendorCall): Reply {
    const message = body as Message | undefined;
    if (method !== 'POST' || path !== PATH) return { status: 404, body: 'no_service' };
    if (this.isArchived) return { status: 410, body: 'channel_is_archived' };
    if (!message || !isValid(message)) return { status: 400, body: 'invalid_payload' };
    if (!message.text && !message.blocks) return { status: 400, body: 'no_text' };
    this.messages.push(message);
    return { status: 200, body: 'ok' };
  }
}
