import type { Build } from '@claspo/common/build/types';
import { matchLanguage } from '@claspo/common/languages/matchLanguage';
import { fillMergeTags } from '@claspo/common/markup/fillMergeTags';
import { DEFAULT_COLORS } from '@claspo/common/mail/mailLayout';
import { standardMailTexts } from '@claspo/common/mail/mailTexts';
import type { FastifyRequest } from 'fastify';
import type { Routes } from '../http/schemas';
import { readLead } from '../leads/readLeads';
import type { Dispatcher } from '../outbox/Dispatcher';
import type { ReleaseStore } from '../releases/ReleaseStore';
import type { Database } from '../storage/tables';
import { confirmationPage, type Page } from './confirmationPage';
import { CONFIRM_PATH, confirmLead, findLink } from './confirmations';
import { partsFor, releaseWithMail } from './mailParts';

interface Needs {
  db: Database;
  releases: ReleaseStore;
  dispatcher: Dispatcher;
  getBuild(): Build;
}

const STATUS_CODES = { asking: 200, confirmed: 200, alreadyConfirmed: 200, expired: 410, unknown: 404 };

const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'cache-control': 'no-store',
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
  'x-robots-tag': 'noindex',
};

const languagesOf = ({ headers }: FastifyRequest): string[] =>
  (headers['accept-language'] ?? '').split(',', 20).map((entry) => entry.replace(/;.*/, '').trim());

/** Where a confirmation mail's link leads. Mail scanners open links, so only the page's button confirms. */
export const confirmRoutes: Routes<Needs> = async (app, { db, releases, dispatcher, getBuild }) => {
  app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, (_, body, done) =>
    done(null, new URLSearchParams(body.toString())),
  );

  /** With no lead to go by, it speaks the browser's language. */
  function unknownLink(request: FastifyRequest): Page {
    const { catalogs } = getBuild();
    const language = matchLanguage(languagesOf(request), Object.keys(catalogs)) ?? 'en';
    return { state: 'unknown', texts: standardMailTexts(language, catalogs), colors: DEFAULT_COLORS };
  }

  async function pageFor(token: string, isPressed: boolean): Promise<Page | undefined> {
    const link = await findLink(db, token);
    const lead = link && (await readLead(db, link.widgetId, link.leadId));
    if (!lead) return;
    const release = await releaseWithMail(db, releases, link.widgetId, lead);
    const parts = partsFor(release, lead);
    if (!parts) return;

    const { texts, colors, answerTo } = parts;
    const CONFIRM_SUBJECT = fillMergeTags(texts.CONFIRM_SUBJECT, answerTo);
    const CONFIRM_BUTTON = fillMergeTags(texts.CONFIRM_BUTTON, answerTo);
    const page = {
      texts: { ...texts, CONFIRM_SUBJECT, CONFIRM_BUTTON },
      colors,
      senderName: release.widget.mail?.senderName,
      address: lead.email ?? '',
    };
    if (!isPressed || link.state !== 'asking') return { ...page, state: link.state };
    if (!(await confirmLead(db, link, release))) return pageFor(token, false);
    dispatcher.wake();
    return { ...page, state: 'confirmed' };
  }

  app.route<{ Params: { token: string } }>({
    method: ['GET', 'POST'],
    url: `${CONFIRM_PATH}:token`,
    config: { public: true },
    schema: { hide: true },
    async handler(request, reply) {
      // A mail program may take the punctuation after a link for a part of it.
      const [token = ''] = /^\w*/.exec(request.params.token) ?? [];
      const isPressed = request.body instanceof URLSearchParams && request.body.get('confirm') === 'yes';
      const page = (await pageFor(token, isPressed)) ?? unknownLink(request);
      return reply.code(STATUS_CODES[page.state]).headers(PAGE_HEADERS).send(confirmationPage(page));
    },
  });
};
