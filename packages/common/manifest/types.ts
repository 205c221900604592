import type { Operator } from '../conditions/types';
import type { NodeProps } from '../document/types';
import type {
  Address,
  ContextMenuModel,
  FloatingControlsModel,
  PaneModel,
  PropertyPaneModel,
  PropPath,
} from './controls';

/**
 * What a field submits; the server refuses anything else. `choice` and `choices` must be among `control.options`.
 * `parts` is an object with the manifest's `parts` as its keys. `richText` is markup, which the server cleans.
 */
export type ValueType =
  'text' | 'number' | 'boolean' | 'choice' | 'choices' | 'list' | 'files' | 'parts' | 'richText' | 'any';

export interface PartDefinition {
  /** Its key in the answer, with no dot. */
  name: string;
  /** What the owner's pages call it, where the prop at `labelPropPath` has no text. */
  label: string;
  labelPropPath?: string;
  /** A `date` is `YYYY-MM-DD`, and a `country` its ISO code. The default is `text`, of up to 1,000 characters. */
  type?: 'text' | 'date' | 'country';
  /** The comma-separated path of a switch. While it is off, the field does not have this part. */
  enabledPropPath?: string;
}

export interface Manifest<Props extends NodeProps = NodeProps> {
  /** The same as the component's folder and main file. */
  name: string;
  /** TEXT, INPUT, BUTTON, CONTAINER, … */
  componentType?: string;
  version?: string;
  props?: Props;
  /** Another name for `props`. */
  defaultProps?: Props;
  /** For fields; `any` when left out. */
  valueType?: ValueType;
  /** For the `valueType` `parts`. With `rows`, each of `control.rows.options` chooses among `control.options`. */
  parts?: PartDefinition[] | 'rows';
  /** Joins the parts into one line for the owner, as `, ` does for an address. Without it each has a labelled line. */
  partSeparator?: string;
  /** What a condition on this field may ask; by default, what fits its `valueType`. */
  conditionOperators?: Operator[];
  /** Makes the component a container. Its shadow root needs a `<slot>`. */
  canHaveChildren?: boolean;
  /** Component names; any when left out. */
  allowedChildren?: string[];
  allowedParents?: string[];
  /** What a new node starts with. */
  defaultChildren?: NodeTemplate[];
  metaDescription?: {
    /** A URL, or a path in the component's assets/. `assets/icon.svg` is found by itself. */
    icon?: string;
    thumbnail?: string;
    label?: Record<string, string>;
    keywords?: Keywords;
  };
  propertyPaneModel?: PropertyPaneModel;
  /** The pane shown while a translation is edited. */
  i18nPropertyPaneModel?: PropertyPaneModel | PaneModel;
  floatingControlsModel?: FloatingControlsModel;
  /** A toolbar at the selection. */
  floatingPanelModel?: PropertyPaneModel | PaneModel;
  contextMenuModel?: ContextMenuModel;
  /** Colours that the editor keeps readable. */
  autoContrast?: readonly ContrastRule[];
  /** The types of contact field that it may be mapped to, such as `SELECT`; any when left out. */
  mappingTypes?: readonly string[];
  /** The `cl-element`s that are outlined while the node is selected. */
  focusableElements?: readonly string[];
  /** These put the focus in that control when the component is added. */
  showIntegrationFieldMappingPropertyPaneOnInsert?: boolean;
  showComponentOptionsPropertyPaneOnInsert?: boolean;
  /** The events that it sends and awaits. They are for the reader: any component may use any event. */
  events?: { dispatch?: readonly unknown[]; listen?: readonly unknown[] };
  /** Comma-separated paths of translatable props; `[id]` stands for every key or index. */
  i18nPropPaths?: string[];
  /** Language → comma-separated prop path → text. */
  i18n?: Record<string, Record<string, string>>;
  /** Names that the component had before. Stored nodes of these names become nodes of this one. */
  formerNames?: string[];
  /** A prop's comma-separated path → the path, or paths, that it had before. `[id]` stands for every key or index. */
  formerProps?: Record<string, string | string[]>;
  /** For a field without which no lead may be stored, even if it failed to appear. True by default for a CONSENT. */
  essential?: boolean;
  /** Version → the upgrade that brings older props to it. */
  migrations?: Record<string, (props: NodeProps) => NodeProps>;
}

export interface ContrastRule {
  /** The colour; `dimmed` is for a fainter one, such as a placeholder's. */
  slave: Address & { dimmed?: boolean };
  /** The background that it is read against. Whatever lies behind shows through it. */
  master?: Address;
  /** The switch that turns the rule on. Without it the rule always applies. */
  enabledPropPath?: PropPath;
}

/** Further words by which the editor's panel finds a component, as a list or by language. */
export type Keywords = readonly string[] | Record<string, readonly string[]>;

export interface NodeTemplate {
  name: string;
  props?: NodeProps;
  children?: NodeTemplate[];
}

export type Manifests = Record<string, Manifest>;
