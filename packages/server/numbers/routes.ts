import type { Numbers, Overview } from '@claspo/common/api/numbers';
import { z } from 'zod';
import { orBlank, WidgetParams, type Routes } from '../http/schemas';
import { isPublished } from '../releases/LiveWidgets';
import type { ReleaseStore } from '../releases/ReleaseStore';
import { liveReleasesOf } from '../releases/splits';
import type { Database } from '../storage/tables';
import { findWidget } from '../widgets/WidgetStore';
import { isTimeZone } from '../stats/calendar';
import { MOST_DAYS } from '../stats/pruneCounts';
import { readNumbers } from './readNumbers';
import { readOverview } from '../stats/readOverview';
import { CountsSchema } from '../stats/routes';
import { readTimeZone, saveTimeZone } from '../stats/timeZone';

const Setting = z.object({ timeZone: z.string(), isChosen: z.boolean() });

const Period = Setting.extend({
  days: z.array(CountsSchema.extend({ day: z.string() })),
  total: CountsSchema,
  lastUtcDay: z.string().nullable().describe('Up to this day some counts are by UTC day'),
});

const Breakdown = z.object({
  items: z.array(CountsSchema.extend({ value: z.string() })),
  none: CountsSchema,
  other: CountsSchema,
  unknown: CountsSchema,
});

const Step = z.object({
  id: z.string(),
  index: z.int(),
  label: z.string().nullable(),
  reached: z.int(),
  closes: z.int(),
});

const NumbersSchema = Period.extend({
  funnel: z.object({ views: z.int(), leads: z.int(), steps: z.array(Step) }),
  devices: Breakdown,
  languages: Breakdown,
  sources: Breakdown,
}) satisfies z.ZodType<Numbers>;

const OverviewSchema = Period.extend({
  before: CountsSchema,
  widgets: z.array(CountsSchema.extend({ id: z.string(), name: z.string() })),
}) satisfies z.ZodType<Overview>;

const daysUpTo = (most: number) => z.object({ days: orBlank(z.coerce.number().int().min(1).max(most).default(30)) });

const TimeZone = z.string().max(100).refine(isTimeZone, { error: 'Name a time zone, such as Europe/Berlin or UTC' });

export const numberRoutes: Routes<{ db: Database; releases: ReleaseStore }> = async (app, { db, releases }) => {
  app.get(
    '/api/widgets/:id/numbers',
    {
      schema: {
        summary: 'Counts by day in the owner’s time zone, by step, device, language and UTM source',
        params: WidgetParams,
        querystring: daysUpTo(MOST_DAYS),
        response: { 200: NumbersSchema },
      },
    },
    async ({ params: { id }, query }) => {
      const widget = await findWidget(db, id);
      const liveIds = isPublished(widget) ? liveReleasesOf(widget) : [];
      const live = await Promise.all(liveIds.map((releaseId) => releases.get(id, releaseId)));
      return readNumbers(db, id, query.days, live);
    },
  );

  app.get(
    '/api/overview',
    {
      schema: {
        summary: 'The counts of all widgets by day, and of the period before',
        querystring: daysUpTo(MOST_DAYS / 2),
        response: { 200: OverviewSchema },
      },
    },
    ({ query }) => readOverview(db, query.days),
  );

  app.get('/api/time-zone', { schema: { summary: 'The time zone of the numbers', response: { 200: Setting } } }, () =>
    readTimeZone(db),
  );

  app.put(
    '/api/time-zone',
    {
      config: { role: 'owner' },
      schema: {
        summary: 'Set the time zone of the numbers',
        body: z.object({ timeZone: TimeZone }),
        response: { 200: Setting },
      },
    },
    async (request) => {
      const { timeZone } = request.body;
      const before = await readTimeZone(db);
      await saveTimeZone(db, timeZone);
      // The first one comes from an owner's browser, and is nobody's deed.
      if (before.isChosen && before.timeZone !== timeZone) await request.audit('timeZone.changed', { timeZone });
      return { timeZone, isChosen: true };
    },
  );
};
