import { z } from 'zod';
import type { Routes } from '../http/schemas';
import type { Database } from '../storage/tables';
import { takesLeads, type Condition, type Health } from './Health';

const Check = z.enum(['ok', 'failing']);

/** Anyone can read it, so it holds no size, path or error text. */
const FullHealth = z.object({
  status: z.enum(['ok', 'degraded', 'failing']),
  checks: z.object({ database: Check, writes: Check, files: Check, space: z.enum(['ok', 'low', 'full']) }),
});

function summarize(condition: Condition): z.infer<typeof FullHealth> {
  const { canRead, canWrite, canStoreFiles, space } = condition;
  const checkOf = (passes: boolean): z.infer<typeof Check> => (passes ? 'ok' : 'failing');
  const whileUp = space === 'ok' && canStoreFiles ? 'ok' : 'degraded';
  const shortage = space === 'no-leads' ? 'full' : 'low';
  return {
    status: takesLeads(condition) ? whileUp : 'failing',
    checks: {
      database: checkOf(canRead),
      writes: checkOf(canWrite),
      files: checkOf(canStoreFiles),
      space: space === 'ok' ? 'ok' : shortage,
    },
  };
}

export const healthRoutes: Routes<{ db: Database; health: Health }> = async (app, { db, health }) => {
  const schema = { summary: 'Whether the database answers', response: { 200: z.object({ status: z.literal('ok') }) } };

  app.get('/healthz', { config: { public: true }, schema }, async () => {
    await db.selectFrom('schema_versions').select('version').execute();
    return { status: 'ok' as const };
  });

  app.get(
    '/healthz/full',
    {
      config: { public: true },
      schema: {
        summary: 'Whether leads can be stored',
        response: { 200: FullHealth.describe('They can'), 503: FullHealth.describe('They cannot') },
      },
    },
    async (_, reply) => {
      const answer = summarize(await health.check());
      return reply
        .code(answer.status === 'failing' ? 503 : 200)
        .header('cache-control', 'no-store')
        .send(answer);
    },
  );
};
