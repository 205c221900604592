import type { Autosave } from '../save/Autosave';
import type { InspectorTab } from '../shell/inspector';
import type { VariantWatch } from '../shell/VariantWatch';
import type { Store } from '../state/Store';

/** What the variants need of the editor around them. */
export interface VariantHost {
  store: Store;
  variants: VariantWatch;
  /** Left out for a reader who may not edit. */
  editing?: {
    autosave: Autosave;
    showPane(pane: InspectorTab): void;
    /** Runs work that changes what visitors get. */
    whilePublishing(work: () => Promise<void>): Promise<void>;
  };
}
