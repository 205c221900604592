import type { FastifyBaseLogger } from 'fastify';
import { Publications } from './releases/Publications';
import { ReleaseStore } from './releases/ReleaseStore';
import type { ServerOptions } from './setup/options';
import type { Database } from './storage/tables';
import { LeadWriter } from './submissions/LeadWriter';
import { openStorage } from './uploads/storage/openStorage';
import { Uploads } from './uploads/Uploads';
import { systemResolver } from './webhooks/addresses';
import { Dispatcher } from './webhooks/Dispatcher';
import { Sender } from './webhooks/Sender';
import { WidgetStore } from './widgets/WidgetStore';

/** What lives as long as the server does. Only the files beside this one see all of it. */
export interface Services {
  db: Database;
  widgets: WidgetStore;
  releases: ReleaseStore;
  publications: Publications;
  uploads: Uploads;
  dispatcher: Dispatcher;
  leadWriter: LeadWriter;
  allowsPrivateAddresses(): boolean;
}

export function createServices(options: ServerOptions, db: Database, log: FastifyBaseLogger): Services {
  const { settings, getBuild, resolveHost = systemResolver } = options;
  const allowsPrivateAddresses = (): boolean => !!getBuild().settings.webhooks?.allowPrivateAddresses;
  const releases = new ReleaseStore(db);
  const uploads = new Uploads(db, openStorage(settings.storage));
  const dispatcher = new Dispatcher(db, releases, new Sender(resolveHost, allowsPrivateAddresses), log);
  return {
    db,
    widgets: new WidgetStore(db, getBuild),
    releases,
    publications: new Publications(db, releases),
    uploads,
    dispatcher,
    leadWriter: new LeadWriter(db, dispatcher),
    allowsPrivateAddresses,
  };
}
