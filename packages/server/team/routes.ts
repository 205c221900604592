import type { AdminAccess } from '../access/AdminAccess';
import type { Routes } from '../http/schemas';
import type { Mailer } from '../mail/Mailer';
import type { ServerOptions } from '../setup/options';
import type { Database } from '../storage/tables';
import { oidcRoutes } from './oidcRoutes';
import { passwordRoutes } from './passwordRoutes';
import { sessionRoutes } from './sessionRoutes';
import { SignIns } from './SignIns';
import { tokenRoutes } from './tokenRoutes';
import { Tries } from './Tries';
import { userRoutes } from './userRoutes';

interface Needs extends Pick<ServerOptions, 'mode' | 'settings'> {
  db: Database;
  access: AdminAccess;
  mailer: Mailer;
}

export const teamRoutes: Routes<Needs> = async (app, { mode, settings, db, access, mailer }) => {
  const tries = new Tries(db, settings.adminToken ?? '');
  const signIns = new SignIns({ db, settings, access, tries });

  app.register(sessionRoutes, { mode, settings, db, mailer, signIns });
  app.register(passwordRoutes, { db, mailer, signIns, tries });
  app.register(oidcRoutes, { settings, signIns });
  app.register(userRoutes, { db, settings, mailer });
  app.register(tokenRoutes, { db });
};
