import type { Template } from '@claspo/common/api/types';
import type { Build } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import type { LookupAddress } from 'node:dns';
import type { Settings } from './settings';

export type Resolver = (host: string) => Promise<LookupAddress[]>;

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
  /** Looks up the hosts of destinations in place of the system's resolver. */
  resolveHost?: Resolver;
}
