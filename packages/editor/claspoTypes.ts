// The names that Claspo's editor configs import. docs/claspo.md says which of their settings have an effect.
import type { PanelEntry, PanelGroup } from './config';
import type { ContactMappingOption } from './pane/types';

/** Their configs hold keys that Popsmith passes over, and that must still compile. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- their callbacks have no published signatures
type Open = Record<string, any>;

/** The type of a contact field. */
export enum ContactMappingOptionType {
  TEXT = 'TEXT',
  NUMBER = 'NUMBER',
  SELECT = 'SELECT',
  CHECKBOX = 'CHECKBOX',
  DATE = 'DATE',
}

export interface ClContactMappingOptionI extends ContactMappingOption, Open {}

export interface AvailableComponentsGroupI extends Open {
  label: PanelGroup['label'];
  components: (Omit<PanelEntry, 'modelOverrides'> & Open)[];
}

export interface AvailableComponentsPanelConfigI extends Open {
  groups: AvailableComponentsGroupI[];
}

export type EditorThemeI = Open;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that a callback's parameters need no types
export type EditorApiConfigI = Record<string, ((...values: any[]) => any) | undefined>;

export interface EditorConfigI extends Open {
  containerElement?: HTMLElement | null;
  staticResourcesUrl?: string;
  availableComponentsPanel?: AvailableComponentsPanelConfigI;
  theme?: EditorThemeI;
  api?: EditorApiConfigI;
}
