// Claspo's path for these types.
export type { Manifest as ComponentManifestI } from '../manifest/types';
