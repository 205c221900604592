import { field, formOf } from '../../../test/support/widgets';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, startServer, type TestServer } from '../testing';
import { countLeads } from './readLeads';

const COUNT = 1200;
const numbers = Array.from({ length: COUNT }, (_, number) => number);
const isRare = (number: number) => number % 100 === 99 || number % 100 === 0;
const noteOf = (number: number) =>
  `${isRare(number) ? 'rare' : 'usual'} ${number}${number % 250 === 7 ? '.'.repeat(5000) : ''}`;

describeOnEachDatabase('leads in slices', (newDatabase) => {
  let server: TestServer;
  let id: string;
  let other: string;
  beforeAll(async () => {
    server = await startServer(await newDatabase());
    [id, other] = [await server.publish(formOf([field('note')])), await server.publish(formOf([field('note')]))];
    const rows = numbers.flatMap((number) =>
      [id, other].map((widget_id) => ({
        id: `${widget_id}-${number}`,
        widget_id,
        submission_id: String(number),
        release_id: 'release',
        language: 'en',
        already_subscribed: 0,
        created_at: new Date().toISOString(),
        search: noteOf(number),
        data: JSON.stringify({ note: noteOf(number) }),
        consents: '{}',
        source: number === 3 ? JSON.stringify({ page: 'https://shop.example/', utm: {} }) : null,
      })),
    );
    await withDatabase(server.settings, (db) => db.insertInto('leads').values(rows).execute());
  });

  test.each(['oldest', 'newest'])('a search finds each lead once, the %s first', async (order) => {
    const notes = [];
    let after = '';
    do {
      const page = await server.json(
        'GET',
        `/api/widgets/${id}/submissions?q=rare&limit=7&order=${order}&after=${after}`,
      );
      notes.push(...page.items.map(({ data }) => data.note));
      after = page.next;
    } while (after);
    const expected = numbers.filter(isRare).map(noteOf);
    expect(notes).toEqual(order === 'oldest' ? expected : expected.reverse());
    expect((await server.json('GET', `/api/widgets/${id}/submissions/summary?q=rare`)).total).toBe(expected.length);
  });

  test('an export has long and short leads in order, and a column that one early lead needs', async () => {
    const lines = (await server.request('GET', `/api/widgets/${id}/submissions.jsonl`)).body.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line).data.note)).toEqual(numbers.map(noteOf));
    expect((await server.request('GET', `/api/widgets/${id}/submissions.csv?q=rare`)).body).toMatch(/^[^\n]*,page,/);
  });

  test('a search that nobody waits for ends', async () => {
    const search = withDatabase(server.settings, (db) => {
      const wanted = new AbortController();
      const total = countLeads(db, { widgetId: id, q: 'rare', signal: wanted.signal });
      wanted.abort(new Error('Gone'));
      return total;
    });
    await expect(search).rejects.toThrow('Gone');
  });

  test('deleting a widget takes all its leads and releases, and no others', async () => {
    await server.json('DELETE', `/api/widgets/${id}`);
    const owners = await withDatabase(server.settings, async (db) => {
      const found = [];
      for (const table of ['leads', 'releases', 'blobs'] as const)
        found.push(...(await db.selectFrom(table).select('widget_id').distinct().execute()));
      return found.map(({ widget_id }) => widget_id);
    });
    expect(owners).toEqual([other, other, other]);
  });
});
