import { field, formOf, text, view, widgetOf } from '../../../test/support/widgets';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, startServer, type TestServer } from '../testing';
import { addDays, dayIn, firstQuarterOf } from './calendar';
import { dayOf } from './counts';
import { describeBeacon, describeLead } from './describeEvent';
import { pruneCounts } from './pruneCounts';
import { NAMES_BETWEEN_TRIMS, SOURCES_KEPT } from './SourceLimit';

test.each([
  ['UTC', '2026-03-08', '2026-03-08T00:00'],
  ['Asia/Kolkata', '2026-03-08', '2026-03-07T18:30'],
  ['Asia/Kathmandu', '2026-03-08', '2026-03-07T18:15'],
  ['Pacific/Kiritimati', '2026-03-08', '2026-03-07T10:00'],
  ['America/New_York', '2026-03-08', '2026-03-08T05:00'],
  ['America/New_York', '2026-03-09', '2026-03-09T04:00'],
  // The first of these has no midnight, and the second has two.
  ['America/Havana', '2024-03-10', '2024-03-10T05:00'],
  ['America/Havana', '2024-11-03', '2024-11-03T04:00'],
])('in %s, %s starts at %s', (zone, day, quarter) => expect(firstQuarterOf(day, zone)).toBe(quarter));

test('an older release adds to the totals alone, so its leads do not raise the rate of a language', () => {
  const release = { id: 'old', widget: formOf([]), packs: [{ language: 'en' }] };
  const details = { language: 'en', device: 'mobile' };
  expect(describeBeacon(release, { type: 'view' })).toEqual({ releaseId: 'old', kind: 'views', details: [] });
  expect(describeLead(release, details)).toEqual({ releaseId: 'old', kind: 'leads', details: [] });
});

const threeSteps = widgetOf(
  ['a', 'b', 'c'].map((name) => ({ ...view([text(name)]), id: name })),
  { translations: { de: {} } },
);
const rowsOf = ({ items }) => items.map(({ value, views, leads }) => [value, views, leads]);

describeOnEachDatabase('numbers', (newDatabase) => {
  let server: TestServer;
  beforeAll(async () => (server = await startServer(await newDatabase())));
  afterEach(() => jest.restoreAllMocks());
  const tell = (id, beacon) => server.json('POST', `/api/public/widgets/${id}/events`, { type: 'view', ...beacon });
  const from = (source) => ({ device: 'mobile', language: 'en', utm: `utm_source=${encodeURIComponent(source)}` });
  const numbers = (id, days = 7) => server.json('GET', `/api/widgets/${id}/numbers?days=${days}`);
  const setZone = (timeZone) => server.request('PUT', '/api/time-zone', { timeZone });
  const inDatabase = (work) => withDatabase(server.settings, work);

  test('days follow the time zone, also afterwards, and those stored by UTC day keep their date', async () => {
    const id = await server.publish(formOf([]));
    const day = dayOf(-3);
    const counts = { widget_id: id, release_id: 'old', day: addDays(day, -1), views: 10, closes: 0, leads: 1 };
    await inDatabase((db) => db.insertInto('daily_counts').values(counts).execute());
    for (const time of ['18:29', '18:30', '18:31']) {
      jest.spyOn(Date, 'now').mockReturnValue(Date.parse(`${day}T${time}Z`));
      await tell(id, {});
    }
    jest.restoreAllMocks();
    const counted = ({ days }) => days.filter(({ views }) => views).map(({ day, views }) => [day, views]);
    const inUtc = [
      [counts.day, 10],
      [day, 3],
    ];
    expect(await numbers(id)).toMatchObject({ timeZone: 'UTC', isChosen: false, lastUtcDay: counts.day });
    expect(counted(await numbers(id))).toEqual(inUtc);

    await setZone('Asia/Kolkata');
    const inIndia = await numbers(id, 90);
    expect(counted(inIndia)).toEqual([inUtc[0], [day, 1], [addDays(day, 1), 2]]);
    expect(inIndia.days.at(-1).day).toBe(dayIn('Asia/Kolkata'));
    expect(inIndia.languages.unknown).toMatchObject({ views: 13, leads: 1 });
    expect(counted(await server.json('GET', `/api/widgets/${id}/stats`))).toEqual(inUtc);

    const overview = await server.json('GET', '/api/overview');
    expect(overview).toMatchObject({ total: { views: 13 }, before: { views: 0 }, widgets: [{ id, leads: 1 }] });
    const lately = await server.json('GET', '/api/overview?days=3');
    expect(lately.total.views + lately.before.views).toBe(13);
    expect(lately.total.views).toBeLessThan(3);

    for (const wrong of ['Mars/Olympus', '+05:30', ''])
      expect((await setZone(wrong)).json()).toMatchObject({
        status: 400,
        detail: expect.stringContaining('time zone'),
      });

    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 400 * 86_400_000);
    await inDatabase(async (db) => {
      await pruneCounts(db, id);
      expect(await db.selectFrom('quarter_counts').selectAll().execute()).toEqual([]);
      expect(await db.selectFrom('daily_counts').selectAll().execute()).toHaveLength(2);
    });
  });

  test('a long source is cut between characters', async () => {
    const id = await server.publish(threeSteps);
    await tell(id, from(`a${'🎁'.repeat(100)}`));
    expect((await numbers(id)).sources.items).toMatchObject([{ value: `a${'🎁'.repeat(59)}` }]);
  });

  test('steps, devices, languages and sources are summed, and what a visitor invents is not', async () => {
    const id = await server.publish(threeSteps);
    await Promise.all([
      tell(id, { ...from('News Letter'), steps: [0] }),
      tell(id, { ...from('news letter'), language: 'de', steps: [0, 0, 1] }),
      tell(id, { device: 'desktop', language: 'de', steps: [0] }),
      tell(id, from('ada@example.com')),
      tell(id, { device: 'fridge', language: 'tlh', utm: {}, steps: [0, 7, -1, '1', 'length'] }),
      tell(id, { type: 'step', steps: [2] }),
      tell(id, { type: 'step', steps: [99] }),
      tell(id, { type: 'close', ...from('news letter'), steps: [0, 1] }),
    ]);
    const source = { device: 'mobile', page: 'https://shop.example/?utm_source=News+Letter' };
    for (let tries = 0; tries < 2; tries++)
      await server.submit(id, {}, { submissionId: 'same', language: 'de', source });

    const { total, funnel, devices, languages, sources } = await numbers(id);
    expect(total).toMatchObject({ views: 5, closes: 1, leads: 1 });
    expect(funnel.steps.map(({ id, reached, closes }) => [id, reached, closes].join())).toEqual([
      'a,5,0',
      'b,1,1',
      'c,1,0',
    ]);
    expect(rowsOf(devices)).toEqual([
      ['mobile', 3, 1],
      ['desktop', 1, 0],
    ]);
    expect(rowsOf(languages)).toEqual([
      ['de', 2, 1],
      ['en', 2, 0],
    ]);
    expect(rowsOf(sources)).toEqual([['news letter', 2, 1]]);
    expect(sources).toMatchObject({ none: { views: 1 }, other: { views: 1 }, unknown: { views: 1 } });

    const [a, b, c] = threeSteps.document.views;
    await server.republish(id, widgetOf([b, a, c]));
    expect((await numbers(id)).funnel.steps.map(({ reached }) => reached)).toEqual([1, 5, 1]);
  });

  test('a form that tells of no steps has a funnel, and one that keeps no source counts none', async () => {
    const id = await server.publish(formOf([field('email')], { leads: { source: false } }));
    await Promise.all([tell(id, from('ads')), tell(id, from('ads')), tell(id, { type: 'step', steps: [1] })]);
    await server.submit(id, {});
    const { funnel, sources } = await numbers(id);
    expect(funnel.steps.map(({ reached }) => reached)).toEqual([2, 1]);
    expect(sources).toMatchObject({ items: [], unknown: { views: 2, leads: 1 } });
  });

  test('a flood of sources is folded into one row, and leaves the real ones their names', async () => {
    const id = await server.publish(formOf([]));
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() - 86_400_000);
    await tell(id, from('yesterday'));
    jest.restoreAllMocks();
    await tell(id, from('zearly'));
    const flood = (name) => Promise.all(Array.from({ length: 250 }, (_, at) => tell(id, from(`${name}${at}\0`))));
    const leadFrom = (source) => server.submit(id, {}, { source: { utm: { source } } });
    const sourceRows = () =>
      inDatabase((db) =>
        db
          .selectFrom('detail_counts')
          .selectAll()
          .where((row) => row.and({ widget_id: id, dimension: 'source' }))
          .execute(),
      );

    await flood('a');
    await Promise.all([tell(id, from('yesterday')), tell(id, from('late')), tell(id, from('late')), leadFrom('lead')]);
    await flood('b');
    const { sources, total } = await numbers(id);
    expect(sources.items.slice(0, 2).map(({ value, views }) => `${value} ${views}`)).toEqual(['late 2', 'yesterday 2']);
    expect([...sources.items, sources.other].reduce((sum, { views }) => sum + views, 0)).toBe(total.views);
    expect(total.views).toBe(505);
    const kept = (await sourceRows()).map(({ value }) => value);
    expect(kept).toEqual(expect.arrayContaining(['zearly', 'lead']));
    expect(kept.length).toBeLessThanOrEqual(SOURCES_KEPT + NAMES_BETWEEN_TRIMS);

    const [answers] = await Promise.all([
      Promise.all(Array.from({ length: 250 }, (_, at) => leadFrom(`c${at}`))),
      flood('d'),
    ]);
    expect(answers.filter(({ statusCode }) => statusCode !== 201)).toEqual([]);
    await flood('e');
    expect((await sourceRows()).length).toBeLessThanOrEqual(SOURCES_KEPT + NAMES_BETWEEN_TRIMS);
    expect((await numbers(id)).sources.unknown).toMatchObject({ views: 0, leads: 0 });
  });
});
