import cookie from '@fastify/cookie';
import type { FastifyInstance } from 'fastify';
import { AdminAccess, SESSION_COOKIE } from './access/AdminAccess';
import { guardRoutes } from './access/guard';
import { admitVisitors, originRoutes } from './access/origins';
import { useRateLimits } from './access/rateLimits';
import { sessionRoutes } from './access/sessionRoutes';
import { useAuditLog } from './audit/writeLog';
import { brandRoutes } from './brand/routes';
import type { Services } from './createServices';
import { destinationRoutes } from './destinations/routes';
import { erasureRoutes } from './erasure/routes';
import { healthRoutes } from './health/routes';
import { useOpenApi } from './http/openApi';
import { leadRoutes } from './leads/routes';
import { confirmRoutes } from './mail/confirmRoutes';
import { mailRoutes } from './mail/routes';
import { pageRoutes } from './pages/routes';
import { Proofs } from './proofs/Proofs';
import { proofRoutes } from './proofs/routes';
import { embedRoutes } from './releases/embedRoutes';
import { releaseRoutes } from './releases/routes';
import { limitsOf } from './setup/limits';
import type { ServerOptions } from './setup/options';
import { statsRoutes } from './stats/routes';
import { Intake } from './submissions/Intake';
import { submissionRoutes } from './submissions/routes';
import { translationRoutes } from './translations/routes';
import { imageRoutes } from './uploads/imageRoutes';
import { uploadRoutes } from './uploads/uploadRoutes';
import { widgetRoutes } from './widgets/routes';

/** Sets up the checks that every request passes, and then hands each group of routes what it needs. */
export async function addRoutes(app: FastifyInstance, options: ServerOptions, services: Services): Promise<void> {
  const { mode, settings, staticDirs, getBuild, templates = () => [] } = options;
  const { db, widgets, releases, publications, uploads, dispatcher, leadWriter, destinations, mailer } = services;
  const proofs = new Proofs(db);
  const intake = new Intake({ db, releases, publications, proofs, leadWriter });
  const limits = limitsOf(getBuild());

  await app.register(cookie);
  await useRateLimits(app, db, settings);
  const access = new AdminAccess(app, db, { mode, settings });
  admitVisitors(app, publications, settings);
  guardRoutes(app, { mode, settings }, access);
  useAuditLog(app, db);
  await useOpenApi(app, SESSION_COOKIE);

  app.register(healthRoutes, { db });
  app.register(widgetRoutes, { widgets, limits, templates });
  app.register(translationRoutes, { widgets, getBuild });
  app.register(releaseRoutes, { db, settings, widgets, releases, publications, getBuild, mailer });
  app.register(embedRoutes, { db, settings, releases, publications });
  app.register(submissionRoutes, { settings, limits, publications, intake });
  app.register(proofRoutes, { settings, publications, proofs });
  app.register(leadRoutes, { db, releases });
  app.register(erasureRoutes, { db, uploads });
  app.register(statsRoutes, { db, settings, publications });
  app.register(brandRoutes, { db });
  app.register(originRoutes, { db });
  app.register(destinationRoutes, { db, dispatcher, ...destinations });
  app.register(mailRoutes, { mailer });
  app.register(confirmRoutes, { db, releases, dispatcher, getBuild });
  app.register(sessionRoutes, { mode, settings, access });
  app.register(pageRoutes, { mode, staticDirs, access });
  app.register(imageRoutes, { storage: uploads.storage, settings, getBuild });
  app.register(uploadRoutes, { uploads, settings, publications, getBuild });
}
