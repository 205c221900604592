import type { DestinationDraft } from '@claspo/common/api/destinations';
import { z } from 'zod';
import { HttpError } from '../http/HttpError';
import { listOf, WidgetParams, type Routes } from '../http/schemas';
import { defaultConsents } from './consent';
import { withPartFields } from './formFields';
import { guessMapping } from './guessMapping';
import { FACTS } from './leadValues';
import type { DestinationServices } from './routes';
import { ChoicesSchema, DraftBody, RemoteFieldSchema, RemoteListSchema, TypeSchema } from './schemas';
import { Session } from './Session';
import { fieldsOfType, withDefaults } from './settings';

/** What the form for a destination is filled from. */
export const setupRoutes: Routes<DestinationServices> = async (app, { types, store, forms, client }) => {
  async function ask<Item>(
    widgetId: string,
    draft: DestinationDraft,
    what: 'lists' | 'fields',
    item: z.ZodType<Item>,
  ): Promise<Item[]> {
    const definition = types.get(draft.type);
    if (!definition[what]) return [];
    const fields = fieldsOfType(definition);
    const settings = withDefaults(fields, await store.draftSettings(widgetId, draft));
    const session = new Session(client, fields, settings);
    try {
      const { data, error } = z
        .array(item)
        .safeParse(await definition[what]({ settings: settings as never, request: session.request }));
      if (error) throw new Error(`${definition.label} gave ${what} that cannot be used. ${z.prettifyError(error)}`);
      return data;
    } catch (error) {
      throw new HttpError(502, session.reasonOf(error));
    }
  }

  app.get(
    '/api/destination-types',
    { schema: { summary: 'The types of destination, with their settings', response: { 200: listOf(TypeSchema) } } },
    async () => ({ items: types.describe() as z.infer<typeof TypeSchema>[] }),
  );

  app.post(
    '/api/widgets/:id/destinations/lists',
    {
      schema: {
        summary: 'Ask the provider for its lists',
        params: WidgetParams,
        body: DraftBody,
        response: { 200: listOf(RemoteListSchema) },
      },
    },
    async ({ params, body }) => ({ items: await ask(params.id, body, 'lists', RemoteListSchema) }),
  );

  app.post(
    '/api/widgets/:id/destinations/fields',
    {
      schema: {
        summary: 'The provider’s fields and ours, with a guess at the mapping',
        params: WidgetParams,
        body: DraftBody,
        response: { 200: ChoicesSchema },
      },
    },
    async ({ params, body }) => {
      const fields = await forms.current(params.id);
      const theirs = await ask(params.id, body, 'fields', RemoteFieldSchema);
      const submitted = withPartFields(fields.filter(({ isSubmitted }) => isSubmitted));
      const hasPool = !!(await forms.examplePrize(params.id));
      const facts = Object.entries(FACTS).filter(([name]) => hasPool || !name.startsWith('$prize.'));
      const byDefault = defaultConsents(fields);
      return {
        theirs,
        ours: [...submitted, ...facts.map(([name, label]) => ({ name, label }))],
        guess: guessMapping(theirs, submitted),
        consents: fields
          .filter(({ isConsent, valueType }) => isConsent || valueType === 'boolean')
          .map((field) => ({ ...field, byDefault: byDefault.includes(field) })),
      };
    },
  );
};
