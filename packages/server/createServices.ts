import type { FastifyBaseLogger } from 'fastify';
import { CONNECTORS } from './connectors';
import { systemResolver } from './destinations/addresses';
import { BUILT_IN_DESTINATIONS } from './destinations/builtIn';
import { Courier } from './destinations/Courier';
import { DestinationStore } from './destinations/DestinationStore';
import { DestinationTypes } from './destinations/DestinationTypes';
import { Forms } from './destinations/Forms';
import { HttpClient } from './destinations/HttpClient';
import type { DestinationServices } from './destinations/routes';
import { Health } from './health/Health';
import { ImageLibrary } from './images/ImageLibrary';
import { emailDestination } from './mail/emailDestination';
import { Mailer } from './mail/Mailer';
import { visitorMailDestinations } from './mail/visitorMail';
import { Dispatcher } from './outbox/Dispatcher';
import { supplyWarningDestination } from './prizes/supplyWarning';
import { Publications } from './releases/Publications';
import { ReleaseStore } from './releases/ReleaseStore';
import { limitsOf } from './setup/limits';
import type { ServerOptions } from './setup/options';
import { LiveSites } from './sites/LiveSites';
import { Sightings } from './sites/Sightings';
import { DailyBytes } from './space/DailyBytes';
import { DiskSpace } from './space/DiskSpace';
import { LeadQuota } from './space/LeadQuota';
import { UploadQuota } from './space/UploadQuota';
import type { Database } from './storage/tables';
import { SourceLimit } from './stats/SourceLimit';
import { LeadWriter } from './submissions/LeadWriter';
import { Threads } from './threads';
import { openStorage } from './uploads/storage/openStorage';
import { Uploads } from './uploads/Uploads';
import { WidgetStore } from './widgets/WidgetStore';

/** What lives as long as the server does. Only the files beside this one see all of it. */
export interface Services {
  db: Database;
  threads: Threads;
  widgets: WidgetStore;
  releases: ReleaseStore;
  publications: Publications;
  sites: { liveSites: LiveSites; sightings: Sightings };
  uploads: Uploads;
  images: ImageLibrary;
  dispatcher: Dispatcher;
  leadWriter: LeadWriter;
  sourceLimit: SourceLimit;
  mailer: Mailer;
  destinations: DestinationServices;
  space: DiskSpace;
  leadQuota: LeadQuota;
  uploadQuota: UploadQuota;
  health: Health;
}

export function createServices(options: ServerOptions, db: Database, log: FastifyBaseLogger): Services {
  const { settings, getBuild, resolveHost = systemResolver } = options;
  const allowsPrivateAddresses = (): boolean => !!getBuild().settings.webhooks?.allowPrivateAddresses;
  const threads = new Threads(settings.threads);
  const releases = new ReleaseStore(db);
  const uploads = new Uploads(db, openStorage(settings.storage));
  const images = new ImageLibrary(db, uploads.storage, threads, log);
  const publications = new Publications(db, releases, threads, images);
  const liveSites = new LiveSites(db, releases);
  publications.onChange((id) => liveSites.widgetChanged(id));
  const widgets = new WidgetStore(db, getBuild);
  const mailer = new Mailer(db, options);
  const limits = limitsOf(getBuild());
  const { mailsPerAddress, reservedBytes } = limits;
  const space = new DiskSpace({ db, settings, spoolDir: uploads.storage.spoolDir, reservedBytes, log });
  const daily = new DailyBytes(db, settings.adminToken ?? '');
  const health = new Health(db, space);
  const types = new DestinationTypes({
    builtIn: [emailDestination(mailer), ...CONNECTORS, ...BUILT_IN_DESTINATIONS],
    internal: [
      ...visitorMailDestinations({ db, releases, mailer, mailsPerAddress, secret: settings.adminToken ?? '' }),
      supplyWarningDestination(db, mailer),
    ],
    getBuild,
  });
  const forms = new Forms(db, widgets, releases, getBuild);
  const client = new HttpClient(resolveHost, allowsPrivateAddresses);
  const store = new DestinationStore({ db, types, forms, allowsPrivateAddresses });
  const dispatcher = new Dispatcher(
    db,
    new Courier({ db, types, forms, client, publicUrl: () => mailer.linkBase }),
    log,
  );
  const sourceLimit = new SourceLimit(db, log);
  return {
    db,
    threads,
    widgets,
    releases,
    publications,
    sites: { liveSites, sightings: new Sightings(db) },
    uploads,
    images,
    dispatcher,
    leadWriter: new LeadWriter(db, dispatcher, health, sourceLimit),
    sourceLimit,
    mailer,
    destinations: { types, store, forms, client },
    space,
    leadQuota: new LeadQuota({ space, daily, limits }),
    uploadQuota: new UploadQuota({ db, space, daily, limits, keepsFiles: 'dir' in settings.storage }),
    health,
  };
}
