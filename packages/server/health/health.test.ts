import { sql } from 'kysely';
import { field, formOf } from '../../../test/support/widgets';
import { withDatabase } from '../storage/openDatabase';
import { describeOnEachDatabase, describeOnPostgres, newPostgres, startServer, type TestServer } from '../testing';
import { until } from '../testing/relays';

const ana = { email: 'ana@example.com' };
const form = formOf([field('email')]);

async function health(server: TestServer) {
  const response = await server.app.inject('/healthz/full');
  return { code: response.statusCode, ...response.json().checks };
}

const metrics = async (server: TestServer) => (await server.request('GET', '/metrics')).body.split('\n');

describeOnEachDatabase('operation', (newDatabase) => {
  test('health knows of a lead that could not be written, while /healthz still says that the database answers', async () => {
    const server = await startServer(await newDatabase());
    const id = await server.publish(form);
    const run = (statement: string) => withDatabase(server.settings, (db) => sql.raw(statement).execute(db));
    expect(await health(server)).toMatchObject({ code: 200, database: 'ok', writes: 'ok', files: 'ok' });

    await run('alter table daily_counts rename to away');
    expect((await server.submit(id, ana)).statusCode).toBe(503);
    expect(await health(server)).toMatchObject({ code: 503, database: 'ok', writes: 'failing' });
    expect((await server.app.inject('/healthz')).json()).toEqual({ status: 'ok' });
    expect(await metrics(server)).toEqual(
      expect.arrayContaining(['popsmith_takes_leads 0', 'popsmith_write_failures_total{of="leads"} 1']),
    );

    await run('alter table away rename to daily_counts');
    await server.submit(id, ana);
    expect(await health(server)).toMatchObject({ code: 200, writes: 'ok' });
  });

  test('metrics are for an admin, and count requests, leads, refusals and the outbox', async () => {
    const server = await startServer(await newDatabase(), { env: { POPSMITH_RATE_LIMIT: '3' } });
    const id = await server.publish(form);
    const hook = await server.json<{ id: string }>('POST', `/api/widgets/${id}/webhooks`, {
      url: 'https://hooks.example/',
    });
    await server.json('POST', `/api/widgets/${id}/destinations/${hook.id}/pause`);
    await server.submit(id, { email: 'x'.repeat(300_000) });
    for (let tries = 0; tries < 3; tries++) await server.submit(id, ana, { submissionId: 'one' });

    expect((await server.app.inject('/metrics')).statusCode).toBe(401);
    expect((await server.request('GET', '/metrics')).headers['content-type']).toMatch(/^text\/plain; version=0\.0\.4/);
    const route = 'route="/api/public/widgets/:id/submissions"';
    expect(await metrics(server)).toEqual(
      expect.arrayContaining([
        `popsmith_http_requests_total{method="POST",${route},status="201"} 1`,
        `popsmith_http_request_duration_seconds_count{${route}} 4`,
        `popsmith_refusals_total{${route},limit="submissionBytes"} 1`,
        `popsmith_refusals_total{${route},limit="rateLimit"} 1`,
        'popsmith_leads_stored_total 1',
        'popsmith_outbox_waiting 1',
        'popsmith_destinations_paused 1',
        expect.stringMatching(/^popsmith_disk_free_bytes\{disk="files"\} \d+$/),
        expect.stringMatching(/^popsmith_event_loop_delay_seconds\{quantile="0.99"\} [\d.e-]+$/),
      ]),
    );

    const askForNothing = async (name: string) => {
      for (const url of [`/${name}`, `/embed/${name}.js`, `/api/${name}?${name}`]) await server.app.inject(url);
      await server.app.inject({ method: name === 'first' ? 'PUT' : 'PATCH', url: '/nothing' });
      return (await metrics(server)).length;
    };
    expect(await askForNothing('first')).toBe(await askForNothing('second'));
  });
});

describeOnPostgres('operation', () => {
  test('with no visitor at all, health sees a database that is read-only, and its return', async () => {
    const { env, postgres } = await newPostgres();
    const server = await startServer({ env });
    await postgres.alter('set default_transaction_read_only = on');
    expect(await health(server)).toMatchObject({ code: 503, writes: 'failing' });
    await postgres.alter('reset default_transaction_read_only');
    await until(async () => (await health(server)).code === 200);
  });

  test('metrics and health answer while the database is down', async () => {
    const { env, postgres } = await newPostgres();
    const server = await startServer({ env });
    await postgres.alter('allow_connections false');
    const lines = await metrics(server);
    expect(lines).toContain('popsmith_database_up 0');
    expect(lines.join()).not.toContain('popsmith_outbox_waiting');
    expect(await health(server)).toMatchObject({ code: 503, database: 'failing' });
    await postgres.alter('allow_connections true');
  });

  test.each(['allow_connections false', 'set default_transaction_read_only = on'])(
    'wrong tokens are still limited after "%s"',
    async (change) => {
      const { env, postgres } = await newPostgres();
      const server = await startServer({ env });
      await postgres.alter(change);
      for (let tries = 0; tries < 11; tries++)
        await server.request('GET', '/metrics', undefined, { authorization: `Bearer wrong-${tries}` });
      expect((await server.request('GET', '/metrics')).statusCode).toBe(429);
    },
  );
});
