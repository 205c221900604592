import type { Actor } from '@claspo/common/api/team';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { createHmac, timingSafeEqual } from 'node:crypto';
import { HttpError } from '../http/HttpError';
import type { ServerOptions } from '../setup/options';
import type { Database } from '../storage/tables';
import { actorOfApiToken, actorOfUser, ADMIN, API_TOKEN_PREFIX, DEVELOPER } from './actors';
import { newSecret } from './secrets';

export const SESSION_COOKIE = 'popsmith_session';
export const SESSION_SECONDS = 14 * 24 * 60 * 60;

const WRONG_TOKENS_A_MINUTE = 10;

/** Tells who makes a request, by a token or a session. It remembers nobody, so a change holds at once on every server. */
export class AdminAccess {
  #wrongTries: ReturnType<FastifyInstance['createRateLimit']>;
  #countedTokens = new LRUCache<string, true>({ max: 1000, ttl: 60_000 });
  /** Settles once the wrong tokens so far are in the count. */
  #counted = Promise.resolve();

  constructor(
    app: FastifyInstance,
    private db: Database,
    private options: Pick<ServerOptions, 'mode' | 'settings'>,
  ) {
    this.#wrongTries = app.createRateLimit({ max: WRONG_TOKENS_A_MINUTE });
  }

  async identify(request: FastifyRequest, reply: FastifyReply): Promise<Actor | undefined> {
    if (this.options.mode === 'dev') return DEVELOPER;
    const token = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (!token) return this.#actorOfSession(request);
    const ofApiToken = token.startsWith(API_TOKEN_PREFIX) && (await actorOfApiToken(this.db, token));
    if (ofApiToken) return ofApiToken;
    return (await this.#isAdminBearer(token, request, reply)) ? ADMIN : undefined;
  }

  /** With the admin token. Answers the new session's secret. */
  async signIn(token: string, request: FastifyRequest, reply: FastifyReply): Promise<string> {
    if (!(await this.#try(token.trim(), request, reply))) throw new HttpError(401, 'That is not the admin token.');
    return this.openSession(this.db, null);
  }

  /** Answers the new session's secret. Without a user it is the admin token's. */
  async openSession(trx: Database, userId: string | null): Promise<string> {
    const session = newSecret();
    const expires_at = new Date(Date.now() + SESSION_SECONDS * 1000).toISOString();
    await trx
      .insertInto('sessions')
      .values({ hash: this.#hash(session), expires_at, user_id: userId })
      .execute();
    return session;
  }

  async signOut(request: FastifyRequest): Promise<void> {
    const session = request.cookies[SESSION_COOKIE];
    if (session) await this.db.deleteFrom('sessions').where('hash', '=', this.#hash(session)).execute();
  }

  #isAdminBearer(token: string, request: FastifyRequest, reply: FastifyReply): Promise<boolean> {
    // A script that repeats an old token is not guessing, and must not lock its owner out.
    const key = this.#hash(`${request.ip} ${token}`);
    const isRepeat = this.#countedTokens.has(key);
    if (!isRepeat && !this.#isRight(token)) this.#countedTokens.set(key, true);
    return this.#try(token, request, reply, !isRepeat).catch((error: unknown) => {
      // It got no answer, so it is still a guess.
      this.#countedTokens.delete(key);
      throw error;
    });
  }

  /**
   * Over the limit the right token is refused too, or the answer would still tell a good guess. It waits for the wrong
   * ones before it to be counted, so that guesses sent all at once get no more tries.
   */
  async #try(token: string, request: FastifyRequest, reply: FastifyReply, counts = true): Promise<boolean> {
    const isRight = this.#isRight(token);
    const increment = counts && !isRight;
    const asking = increment
      ? this.#wrongTries(request)
      : this.#counted.then(() => this.#wrongTries(request, { increment }));
    if (increment) this.#counted = Promise.allSettled([this.#counted, asking]).then(() => {});
    const tries = await asking;
    if (!tries.isAllowed && tries.isExceeded) {
      reply.header('retry-after', tries.ttlInSeconds);
      throw new HttpError(429, `Too many wrong tokens. Try again in ${tries.ttlInSeconds} seconds.`);
    }
    return isRight;
  }

  #isRight(token: string): boolean {
    const [given, right] = [this.#hash(token), this.#hash(this.options.settings.adminToken ?? '')];
    return timingSafeEqual(Buffer.from(given), Buffer.from(right));
  }

  async #actorOfSession(request: FastifyRequest): Promise<Actor | undefined> {
    const session = request.cookies[SESSION_COOKIE];
    if (!session) return;
    const row = await this.db
      .selectFrom('sessions')
      .leftJoin('users', 'users.id', 'sessions.user_id')
      .select(['user_id', 'email', 'role'])
      .where('hash', '=', this.#hash(session))
      .where('expires_at', '>', new Date().toISOString())
      .executeTakeFirst();
    if (!row) return;
    const { user_id: id, email, role } = row;
    if (!id) return ADMIN;
    return email && role ? actorOfUser({ id, email, role }) : undefined;
  }

  /** Keyed with the admin token, so changing the token ends every session. */
  #hash(text: string): string {
    return createHmac('sha256', this.options.settings.adminToken ?? '')
      .update(text)
      .digest('base64url');
  }
}
