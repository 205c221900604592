import type { FastifyReply, FastifyRequest } from 'fastify';
import { actorOfUser } from '../access/actors';
import { SESSION_COOKIE, SESSION_SECONDS, type AdminAccess } from '../access/AdminAccess';
import { cookieOptions } from '../access/cookies';
import { addressOf } from '../http/addressOf';
import { HttpError } from '../http/HttpError';
import type { Settings } from '../setup/settings';
import type { Database } from '../storage/tables';
import type { UserRow } from '../storage/teamTables';
import { BROWSER_COOKIE, BROWSER_SECONDS, isBrowserMark, newBrowserMark } from './knownBrowser';
import { isRightPassword } from './passwords';
import type { Limit, Tries } from './Tries';
import { changeTeam, findUser, userByEmail } from './users';

const WRONG_PASSWORDS = { ofKnownBrowser: 10, fromAddress: 50, forEmailFromAddress: 10, forEmail: 100 };

const wrongPassword = (): HttpError => new HttpError(401, 'The email address or the password is wrong.');

interface Needs {
  db: Database;
  settings: Settings;
  access: AdminAccess;
  tries: Tries;
}

/** Every way of signing in ends here, with a session and its cookie. */
export class SignIns {
  #secret: string;

  constructor(private needs: Needs) {
    this.#secret = needs.settings.adminToken ?? '';
  }

  async withAdminToken(token: string, reply: FastifyReply): Promise<void> {
    await this.#handOver(await this.needs.access.signIn(token, reply.request, reply), reply);
  }

  async withPassword(email: string, password: string, reply: FastifyReply): Promise<void> {
    const user = await this.checkPassword(email, password, reply);
    if (!user) throw wrongPassword();
    await this.asUser(reply, async (trx) => {
      // The password may have been reset, or the user removed, while it was being checked.
      if ((await userByEmail(trx, email))?.password_hash !== user.password_hash) throw wrongPassword();
      return user.id;
    });
  }

  /** Answers the user whose password this is. A wrong one is counted, whether or not the address has an account. */
  async checkPassword(email: string, password: string, reply: FastifyReply): Promise<UserRow | undefined> {
    const { db, tries } = this.needs;
    const limits = this.#limitsFor(email, reply.request);
    await tries.take(limits, reply);
    const user = await userByEmail(db, email);
    if (!(await isRightPassword(password, user?.password_hash))) return;
    await tries.giveBack(limits);
    return user;
  }

  /** Signs in as the user whose id `admit` answers, in one transaction with what it changes. Sets `request.actor`. */
  async asUser(reply: FastifyReply, admit: (trx: Database) => Promise<string>): Promise<void> {
    const { db, access, settings } = this.needs;
    const { user, session } = await changeTeam(db, async (trx) => {
      const id = await admit(trx);
      await trx.updateTable('users').set({ last_sign_in_at: new Date().toISOString() }).where('id', '=', id).execute();
      return { user: await findUser(trx, id), session: await access.openSession(trx, id) };
    });
    reply.request.actor = actorOfUser(user);
    await this.#handOver(session, reply);
    reply.setCookie(BROWSER_COOKIE, newBrowserMark(user.email, this.#secret), {
      ...cookieOptions(reply.request, settings),
      maxAge: BROWSER_SECONDS,
    });
  }

  async signOut(reply: FastifyReply): Promise<void> {
    await this.needs.access.signOut(reply.request);
    reply.clearCookie(SESSION_COOKIE, cookieOptions(reply.request, this.needs.settings));
  }

  /** The browser's earlier session ends, since nobody could sign out of it any more. */
  async #handOver(session: string, reply: FastifyReply): Promise<void> {
    await this.needs.access.signOut(reply.request);
    reply.setCookie(SESSION_COOKIE, session, {
      ...cookieOptions(reply.request, this.needs.settings),
      maxAge: SESSION_SECONDS,
    });
  }

  #limitsFor(email: string, request: FastifyRequest): Limit[] {
    const mark = request.cookies[BROWSER_COOKIE];
    if (mark && isBrowserMark(mark, email, this.#secret)) return [[`browser ${mark}`, WRONG_PASSWORDS.ofKnownBrowser]];
    const address = addressOf(request);
    return [
      [`address ${address}`, WRONG_PASSWORDS.fromAddress],
      [`pair ${address} ${email}`, WRONG_PASSWORDS.forEmailFromAddress],
      [`email ${email}`, WRONG_PASSWORDS.forEmail],
    ];
  }
}
