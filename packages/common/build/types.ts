import type { ConditionFunction } from '../conditions/types';
import type { Catalog } from '../i18n/types';
import type { Manifest } from '../manifest/types';
import type { ValidateOn, Validator } from '../validation/types';

export interface Limits {
  submissionBytes: number;
  documentBytes: number;
  documentNodes: number;
  documentDepth: number;
  fileBytes: number;
  /** A marketer's picture. Left out, it is `fileBytes` where the project sets that, and else 40 MB. */
  imageBytes?: number;
  /** Mails to one visitor's address in a day, from all widgets. */
  mailsPerAddress: number;
  /** Free space on the disk that uploads leave to leads. */
  reservedBytes: number;
  /** One widget's files that no lead has claimed, with those still arriving. */
  unclaimedBytes: number;
  /** Each of these three is for one day. */
  uploadBytesPerAddress: number;
  largeLeadBytesPerWidget: number;
  largeLeadBytesPerAddress: number;
}

/** The plain-data half of claspo.config.js. */
export interface ProjectSettings {
  validateOn?: ValidateOn;
  /** The languages that the editor offers; all that have a catalog by default. */
  languages?: string[];
  limits?: Partial<Limits>;
  webhooks?: { allowPrivateAddresses?: boolean };
  /** As Fastify's option of this name. */
  trustProxy?: boolean | string | string[];
}

/** claspo.config.js */
export interface ProjectConfig extends ProjectSettings {
  /** Left out: every built-in and every folder of `componentsDir`. */
  useComponents?: string[];
  componentsDir?: string | string[];
  validators?: Record<string, Validator>;
  conditions?: Record<string, ConditionFunction>;
  /** Language → key → message, over the catalogs. */
  messages?: Record<string, Catalog>;
  /** Gzip bytes that `popsmith check` allows one component. */
  componentBudget?: number;
}

/** Visitor code that a release joins without a bundler. */
export interface Part {
  /**
   * A minified expression `(core, load) => exports`. `core` is the exports of the part named `core`;
   * `load(file)` imports one of `files`, and is what `import()` in the source becomes.
   */
  code: string;
  /** Keys of `Build.files` that the code may load. */
  files: string[];
  /** The core's public methods, so that publishing can leave out those that a widget cannot reach. */
  methods?: MethodPlace[];
}

/** Where a method stands in a part's code. */
export interface MethodPlace {
  name: string;
  start: number;
  end: number;
}

export interface BuiltComponent {
  /** Whole, as JSON, with `defaultProps` renamed to `props` and `migrations` left out. */
  manifest: Manifest;
  /** Its default export is the class. */
  part: Part;
  /** Keys of `Build.files`, each `<Name>/assets/<path>`. */
  assets: string[];
  /** A self-contained CommonJS module exporting `{ rules?: FieldRules, migrations? }`. */
  serverCode?: string;
  /** The keys of its `validationMap`, wherever that is declared. */
  validatorNames: string[];
  /** It puts its validators together as it runs, so it may have more than `validatorNames`. An older build does not say. */
  computesValidators?: boolean;
  /** Why an author's field is not expected to join the form. */
  fault?: FieldFault;
  /** With its default props the field made its control at once, and its code does not depend on the page. */
  isDependable?: boolean;
  builtIn: boolean;
}

export type FieldFault =
  /** Its code has no call that makes a control. */
  | { kind: 'no-control' }
  /** When the build tried it with its default props, it made no control and waited for nothing. */
  | { kind: 'idle' }
  /** In that trial it threw before it made a control. */
  | { kind: 'throws'; error: string };

/** What `popsmith build` hands the server. */
export interface Build {
  /** One for each file in packages/renderer/parts/, by its name. */
  runtime: Record<string, Part>;
  components: Record<string, BuiltComponent>;
  /** From claspo.config.js, by name. Each part's default export is the function or schema. */
  validators: Record<string, Part>;
  conditions: Record<string, Part>;
  /** A self-contained CommonJS module exporting `{ validators, conditions }`. */
  rulesServerCode?: string;
  /** The project's destinations by type: each a CommonJS module whose default export is the definition. */
  destinations?: Record<string, string>;
  /** Built-in catalogs with the project's laid over them. */
  catalogs: Record<string, Catalog>;
  settings: ProjectSettings;
  /** Assets and lazy modules, by their path below bundled-components/. */
  files: Record<string, Uint8Array>;
}

/** bundled-components/catalog.json: what the editor knows of a build. URLs are relative to that file. */
export interface ComponentCatalog {
  /** An ES module that exports all of parts/core.ts and parts/canvas.ts, with every feature and named rule installed. */
  sdkUrl: string;
  components: Record<string, CatalogEntry>;
  validators: string[];
  conditions: string[];
  /** An ES module whose default export has a function for each `displayCondition` of the manifests, by its text. */
  displayConditionsUrl?: string;
  /** Language → the URL of its catalog. */
  languages: Record<string, string>;
  /** `languages` of claspo.config.js: those that the editor offers. All that have a catalog when left out. */
  offeredLanguages?: string[];
  validateOn?: ValidateOn;
}

export interface CatalogEntry {
  manifest: Manifest;
  /** The component's ES module. The URL changes when the code does. */
  url: string;
  /** `<Name>.editor.ts`, built: its default export is called with the pane's extension API. */
  editorUrl?: string;
  iconUrl?: string;
  thumbnailUrl?: string;
  /** Its files, each `<Name>/assets/<path>`. Left out when it has none. */
  assets?: string[];
  validatorNames: string[];
  computesValidators?: boolean;
  builtIn: boolean;
}

/** Sent by `popsmith dev` on the event stream `/dev/events`, on connecting and after each rebuild. */
export type DevEvent =
  /** `hash` follows catalog.json. `pages` follows the pages' own code, which only a reload brings in. */
  | { type: 'built'; hash: string; pages?: string }
  | { type: 'failed'; errors: { file: string; line?: number; column?: number; message: string }[] };
