import { z } from 'zod';
import type { Routes } from '../http/schemas';
import type { Database } from '../storage/tables';

export const healthRoutes: Routes<{ db: Database }> = async (app, { db }) => {
  const schema = { summary: 'Whether the database answers', response: { 200: z.object({ status: z.literal('ok') }) } };

  app.get('/healthz', { config: { public: true }, schema }, async () => {
    await db.selectFrom('schema_versions').select('version').execute();
    return { status: 'ok' as const };
  });
};
