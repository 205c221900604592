import type { StorageReport } from '@claspo/common/api/storage';
import { sql } from 'kysely';
import { png } from '../../../test/support/files';
import { field, formOf } from '../../../test/support/widgets';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, startServer } from '../testing';
import { TestDestination } from '../testing/relays';
import { sumInSlices } from './sumInSlices';

const PART_HEAD = '--b\r\ncontent-disposition: form-data; name="file"; filename="a.png"\r\n\r\n';
const form = formOf([field('note'), field('cv', {}, { component: 'SysFileUploadComponent' })]);

describeOnEachDatabase('the storage report', (newDatabase) => {
  test('it tells what each widget holds, the largest first, and the free space', async () => {
    const server = await startServer(await newDatabase());
    const [small, large] = [await server.publish(form), await server.publish(form)];
    await (await TestDestination.add(server, large, 'webhook', 'https://hooks.example/')).post('pause');
    await server.submit(large, {
      note: 'я'.repeat(5000),
      cv: await server.upload(large, 'cv', 'a.txt', 'x'.repeat(700)),
    });
    await server.submit(large, { note: 'Hello' });
    await server.upload(small, 'cv', 'b.txt', 'x'.repeat(300));
    await server.json('PUT', `/api/widgets/${large}/retention`, { days: 30 });

    const picture = Buffer.concat([Buffer.from(PART_HEAD), png().buffer, Buffer.from('\r\n--b--\r\n')]);
    await server.request('POST', '/api/images', picture, { 'content-type': 'multipart/form-data; boundary=b' });

    const { widgets, uses, disks, database } = await server.json<StorageReport>('GET', '/api/storage');
    const none = { count: 0, bytes: 0 };
    expect(widgets).toMatchObject([
      { id: large, retentionDays: 30, uses: { files: { count: 1, bytes: 700 }, deliveries: { count: 2 } } },
      { id: small, retentionDays: null, uses: { leads: none, unclaimedFiles: { count: 1, bytes: 300 } } },
    ]);
    expect(uses).toMatchObject({
      leads: { count: 2 },
      releases: { count: 2 },
      unclaimedFiles: { count: 1 },
      fonts: none,
    });
    expect([uses.pictures.count, uses.pictures.bytes > 0]).toEqual([1, true]);
    // Two bytes a letter, in the answer and in its search text.
    expect(Math.floor(uses.leads.bytes / 1000)).toBe(20);
    expect(database.bytes).toBeGreaterThan(uses.releases.bytes);
    expect(disks).toMatchObject([{ holds: database.kind === 'sqlite' ? 'all' : 'files' }]);
    expect(disks[0].totalBytes).toBeGreaterThan(disks[0].freeBytes);

    for (let more = 0; more < 5; more++) await server.submit(small, { note: 'Hello' });
    const inSlicesOf = (rowsAtOnce: number) =>
      withDatabase(server.settings, (db) => sumInSlices(db, { table: 'leads', key: 'seq', rowsAtOnce, bytes: sql`1` }));
    for (const size of [1, 2, 6])
      expect(Object.fromEntries(await inSlicesOf(size))).toMatchObject({
        [large]: { count: 2 },
        [small]: { count: 5 },
      });
  });
});
