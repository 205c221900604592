import { hasRole, type Actor, type ApiToken } from '@claspo/common/api/team';
import { z } from 'zod';
import { API_TOKEN_PREFIX, roleOfToken } from '../access/actors';
import { hashSecret, newSecret } from '../access/secrets';
import { HttpError } from '../http/HttpError';
import { Id, listOf, NoContent, type Routes } from '../http/schemas';
import { storableText } from '../storage/dialect';
import { shortId } from '../storage/ids';
import type { Database } from '../storage/tables';
import { RoleSchema } from './schemas';
import { changeTeam, findUser } from './users';

const MOST_TOKENS = 100;

const TokenSchema = z.object({
  id: z.string(),
  name: z.string(),
  role: RoleSchema,
  userId: z.string().nullable(),
  email: z.string().nullable(),
  hint: z.string(),
  lastUsedAt: z.string().nullable(),
  createdAt: z.string(),
}) satisfies z.ZodType<ApiToken>;

const NewToken = z.object({
  name: z
    .string()
    .transform(storableText)
    .pipe(z.string().trim().min(1, { error: 'Name the token' }).max(100)),
  role: RoleSchema.optional().describe('Your own, or a lesser one'),
});

/** An owner sees all tokens, and anyone else their own. */
async function tokensSeenBy(db: Database, actor: Actor): Promise<ApiToken[]> {
  const rows = await db
    .selectFrom('api_tokens')
    .leftJoin('users', 'users.id', 'api_tokens.user_id')
    .selectAll('api_tokens')
    .select(['email', 'users.role as userRole'])
    .$if(actor.role !== 'owner', (query) => query.where('user_id', '=', actor.userId))
    .orderBy('api_tokens.created_at', 'desc')
    .execute();
  return rows.map((row) => ({
    id: row.id,
    name: row.name,
    role: roleOfToken(row.role, row.userRole),
    userId: row.user_id,
    email: row.email,
    hint: row.hint,
    lastUsedAt: row.last_used_at,
    createdAt: row.created_at,
  }));
}

/** Otherwise a token that has leaked could outlive being revoked, or revoke those above it. */
function refuseTokens({ kind }: Actor): void {
  if (kind === 'token') throw new HttpError(403, 'An API token cannot make or revoke tokens. Sign in to do that.');
}

export const tokenRoutes: Routes<{ db: Database }> = async (app, { db }) => {
  const config = { role: 'viewer' } as const;

  app.get(
    '/api/tokens',
    { schema: { summary: 'List your API tokens, or as an owner everyone’s', response: { 200: listOf(TokenSchema) } } },
    async ({ actor }) => ({ items: await tokensSeenBy(db, actor) }),
  );

  app.post(
    '/api/tokens',
    {
      config,
      schema: {
        summary: 'Make an API token, which is shown only now',
        body: NewToken,
        response: { 201: TokenSchema.extend({ token: z.string() }) },
      },
    },
    async (request, reply) => {
      const { actor } = request;
      const { userId, email } = actor;
      const { name, role = actor.role } = request.body;
      refuseTokens(actor);
      if (!hasRole(actor.role, role))
        throw new HttpError(403, `A token cannot have a role above yours, which is ${actor.role}.`);
      const token = API_TOKEN_PREFIX + newSecret();
      const made = { id: shortId(), name, role, hint: token.slice(-4) };
      const createdAt = new Date().toISOString();
      await changeTeam(db, async (trx) => {
        if (userId) await findUser(trx, userId);
        const own = (await tokensSeenBy(trx, actor)).filter((other) => other.userId === userId);
        if (own.length >= MOST_TOKENS)
          throw new HttpError(409, `The limit is ${MOST_TOKENS} tokens a person. Revoke one first.`, {
            limit: 'tokens',
          });
        await trx
          .insertInto('api_tokens')
          .values({ ...made, user_id: userId, hash: hashSecret(token), created_at: createdAt })
          .execute();
      });
      await request.audit('token.created', { token: name, role });
      return reply.code(201).send({ ...made, userId, email, lastUsedAt: null, createdAt, token });
    },
  );

  app.delete(
    '/api/tokens/:token',
    { config, schema: { summary: 'Revoke an API token', params: z.object({ token: Id }), response: NoContent } },
    async (request, reply) => {
      refuseTokens(request.actor);
      const found = (await tokensSeenBy(db, request.actor)).find(({ id }) => id === request.params.token);
      if (!found) throw new HttpError(404, 'There is no such token. It may have been revoked.');
      await db.deleteFrom('api_tokens').where('id', '=', found.id).execute();
      await request.audit('token.revoked', { token: found.name, user: found.email ?? undefined });
      return reply.code(204).send();
    },
  );
};
