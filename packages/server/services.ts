import type { Template } from '@claspo/common/api/types';
import type { Build } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import type { Publications } from './releases/Publications';
import type { ReleaseStore } from './releases/ReleaseStore';
import type { Settings } from './settings';
import type { Database } from './storage/tables';
import type { Uploads } from './uploads';
import type { Dispatcher } from './webhooks/Dispatcher';
import type { Resolver } from './webhooks/addresses';
import type { WidgetStore } from './widgets/WidgetStore';

export interface ServerOptions {
  /** `dev` has no sign-in, and answers on loopback only. */
  mode: 'dev' | 'serve';
  settings: Settings;
  /** The newest good build. Its limits and `trustProxy` are read once, at the start. */
  getBuild(): Build;
  staticDirs: { pages: string; bundledComponents: string };
  templates?(): Template[];
  /** Stored at the start when there is no widget. */
  sampleWidget?: Widget;
  /** Looks up webhook hosts in place of the system's resolver. */
  resolveHost?: Resolver;
}

/** What routes work with. */
export interface Services extends ServerOptions {
  db: Database;
  widgets: WidgetStore;
  releases: ReleaseStore;
  publications: Publications;
  uploads: Uploads;
  dispatcher: Dispatcher;
}
