import type { PaneModel } from '@claspo/common/manifest/controls';
import type { Validator } from '@claspo/common/validation/types';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { html, nothing } from 'lit';
import type { EditorState, EditorStore } from '../../state/types';
import { builtInControls } from '../controls';
import type { ControlDefinition, PaneApi, PaneExtension, Placement } from '../types';

export interface Addition extends Placement {
  componentName: string;
  items: PaneModel;
}

/** The controls, validators and additions of one build: the built-in ones, then components', then the config's. */
export class Registry {
  readonly controls = new Map<string, ControlDefinition>();
  readonly validators: Record<string, Validator> = {};
  readonly additions: Addition[] = [];
  /** Extensions that failed to load or threw. `componentName` is undefined for the config's. */
  readonly failures: { componentName?: string; message: string }[] = [];
  /** Resolves when the components' extensions are in, and never rejects. */
  readonly ready: Promise<void>;
  isReady = false;
  /** The built-in components' extensions have not come yet. They only add a few controls, with long lists. */
  hasMoreControls: boolean;
  #deferred: [name: string, url: string][] = [];
  #loadingMore?: Promise<void>;

  #api: PaneApi = {
    html,
    nothing,
    t,
    registerControl: (name, definition) => {
      if (!definition?.render && !definition?.options && !definition?.fields)
        throw new Error(`The control "${name}" needs one of render, options and fields`);
      this.controls.set(name, definition as ControlDefinition);
    },
    registerValidator: (name, validator) => {
      this.validators[name] = validator;
    },
    addToPane: (componentName, items, placement) => {
      if (!Array.isArray(items)) throw new Error(`addToPane("${componentName}", …) takes a list of controls`);
      this.additions.push({ ...placement, componentName, items });
    },
  };

  constructor({ state, config: { extendPane }, extras }: EditorStore) {
    for (const register of builtInControls) register(this.#api);
    this.#run(undefined, (api) => extras?.extendPane(api, state.manifests));
    const loading: Promise<[string, PaneExtension | undefined]>[] = [];
    for (const [name, { editorUrl, builtIn }] of Object.entries(state.catalog.components)) {
      if (editorUrl && builtIn) this.#deferred.push([name, editorUrl]);
      else if (editorUrl) loading.push(this.#load(name, editorUrl));
    }
    this.hasMoreControls = this.#deferred.length > 0;
    const finish = (loaded: [string, PaneExtension | undefined][]): void => {
      for (const [name, extension] of [...loaded, [undefined, extendPane] as const]) this.#run(name, extension);
      this.isReady = true;
    };
    if (loading.length) {
      this.ready = Promise.all(loading).then(finish);
    } else {
      finish([]);
      this.ready = Promise.resolve();
    }
  }

  /** For a pane that names a control which is not here. It never rejects. */
  loadMoreControls(): Promise<void> {
    this.#loadingMore ??= Promise.all(this.#deferred.map(([name, url]) => this.#load(name, url))).then((loaded) => {
      const earlier = [...this.controls];
      for (const [name, extension] of loaded) this.#run(name, extension);
      // What a project has registered under the same name goes first.
      for (const [name, definition] of earlier) this.controls.set(name, definition);
      this.hasMoreControls = false;
    });
    return this.#loadingMore;
  }

  async #load(name: string, url: string): Promise<[string, PaneExtension | undefined]> {
    try {
      const { default: extension } = (await import(/* webpackIgnore: true */ url)) as { default?: unknown };
      if (typeof extension !== 'function') throw new Error(`${name}.editor must default-export a function`);
      return [name, extension as PaneExtension];
    } catch (error) {
      this.#fail(name, error);
      return [name, undefined];
    }
  }

  #run(componentName: string | undefined, extension: PaneExtension | undefined): void {
    try {
      extension?.(this.#api);
    } catch (error) {
      this.#fail(componentName, error);
    }
  }

  #fail(componentName: string | undefined, error: unknown): void {
    console.error(error);
    this.failures.push({ componentName, message: messageOf(error) });
  }
}

const registries = new WeakMap<EditorStore, { catalog: EditorState['catalog']; registry: Registry }>();

/** A new one after each hot reload, so that what an extension no longer registers is gone. */
export function registryOf(store: EditorStore): Registry {
  const { catalog } = store.state;
  const known = registries.get(store);
  if (known?.catalog === catalog) return known.registry;
  const registry = new Registry(store);
  registries.set(store, { catalog, registry });
  return registry;
}
