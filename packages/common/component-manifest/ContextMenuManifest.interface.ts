// Claspo's path for these types.
export type {
  ContextMenuModel as ContextMenuManifestI,
  ContextMenuModel as ContextMenuModelI,
} from '../manifest/controls';
