// Sends leads to a made-up CRM. Copy it to destinations/Crm.ts in your project, and change the calls to those of yours.
import {
  defineDestination,
  delivered,
  outcomeOf,
  skipped,
  type Reply,
} from '@popsmith/server/destinations/defineDestination';

const signedIn = (apiKey: string): Record<string, string> => ({ authorization: `Bearer ${apiKey}` });

/** The CRM's own words, where it gave any. Popsmith blanks the key if they quote it. */
function reasonOf({ status, json }: Reply): string {
  const { message } = (json ?? {}) as { message?: string };
  return `The CRM answered ${status}. ${message ?? ''}`;
}

export default defineDestination({
  type: 'crm',
  label: 'Our CRM',
  description: 'Saves each lead as a contact, and opens one deal for it.',
  kind: 'data',
  settings: {
    baseUrl: { type: 'url', label: 'Address', required: true, connection: true },
    apiKey: { type: 'text', label: 'API key', required: true, connection: true, secret: true },
    pipeline: { type: 'list', label: 'Pipeline', required: true },
  },

  async lists({ settings, request }) {
    const reply = await request(new URL('/pipelines', settings.baseUrl).href, { headers: signedIn(settings.apiKey) });
    if (!reply.ok) throw new Error(reasonOf(reply));
    return (reply.json as { id: number; title: string }[]).map(({ id, title }) => ({ id: String(id), name: title }));
  },

  fields: () => [
    { key: 'first_name', label: 'First name' },
    { key: 'phone', label: 'Phone', type: 'phone' },
    { key: 'utm_campaign', label: 'Campaign' },
  ],

  async deliver({ lead, values, settings, request, progress }) {
    if (!lead.email) return skipped('The lead has no email address.');
    const post = (path: string, json: object): Promise<Reply> =>
      request(new URL(path, settings.baseUrl).href, { headers: signedIn(settings.apiKey), json });

    // The CRM finds a contact by its address, so this is safe to repeat, and an update needs nothing more.
    const contact = await post('/contacts', { ...values, email: lead.email });
    if (!contact.ok) return outcomeOf(contact, reasonOf(contact));

    // A second call would open a second deal.
    if (progress.get('hasDeal')) return delivered();
    const deal = await post('/deals', { email: lead.email, pipeline: settings.pipeline });
    if (deal.ok) await progress.set('hasDeal', true);
    return outcomeOf(deal, reasonOf(deal));
  },
});
