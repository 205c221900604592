// Claspo's path for these types.
export type {
  FloatingControlsModel as FloatingControlManifestI,
  FloatingControlsModel as FloatingControlsModelI,
} from '../manifest/controls';
