import type { Environment, Widget } from '@claspo/common/document/types';
import { inLanguage } from '@claspo/common/languages/tags';
import { Emitter } from '@claspo/common/utils/Emitter';
import { freeze, produce } from 'immer';
import type { EditorConfig } from '../config';
import { History } from './History';
import { placeOf } from './nodeIndex';
import type { Resources } from './resources';
import type { Command, EditorState, EditorStore, RunOptions } from './types';

type Step = Pick<EditorState, 'widget' | 'selectedId' | 'viewId'>;

/** Holds the state, and is the one place that decides what enters history. */
export class Store implements EditorStore {
  state: EditorState;
  history = new History<Step>();
  readonly config: EditorConfig;
  extras?: EditorStore['extras'];
  addedId?: string;
  canvasElement?: EditorStore['canvasElement'];
  openFieldsDialog?: EditorStore['openFieldsDialog'];
  loadTranslationItems?: EditorStore['loadTranslationItems'];
  #events = new Emitter<{ change: void }>();

  constructor(config: EditorConfig, widget: Widget, resources: Resources) {
    this.config = config;
    this.state = {
      ...resources,
      widget: freeze(widget, true),
      selectedId: undefined,
      viewId: widget.document.views[0]?.id ?? '',
      environment: 'desktop',
      language: widget.language,
    };
  }

  subscribe(listener: () => void, signal: AbortSignal): void {
    this.#events.on('change', listener, signal);
  }

  run(command: Command, { gesture }: RunOptions = {}): void {
    // Immer would take what the recipe returns as the new widget, so it returns nothing.
    const widget = produce(this.state.widget, (draft: Widget) => {
      command.apply(draft, this.state.manifests);
    });
    if (widget === this.state.widget) return;
    this.history.record(this.#step, gesture);
    this.#set({ widget: this.extras?.afterCommand(this, widget) ?? widget });
  }

  endGesture(): void {
    this.history.endGesture();
  }

  cancelGesture(gesture: string): void {
    this.#set(this.history.cancel(gesture));
  }

  undo(): void {
    this.#set(this.history.undo(this.#step));
  }

  redo(): void {
    this.#set(this.history.redo(this.#step));
  }

  select(selectedId: string | undefined): void {
    if (selectedId === this.state.selectedId) return;
    const place = placeOf(this.state.widget, selectedId);
    this.endGesture();
    this.#set({ selectedId, viewId: (place?.ancestors[0] ?? place?.node)?.id ?? this.state.viewId });
  }

  openView(viewId: string): void {
    if (viewId !== this.state.viewId) this.#set({ viewId, selectedId: undefined });
  }

  setEnvironment(environment: Environment): void {
    this.endGesture();
    this.#set({ environment });
  }

  setDragged(draggedId: string | undefined): void {
    this.#set({ draggedId });
  }

  setLanguage(language: string): void {
    this.endGesture();
    this.#set({ language });
  }

  /** New components or catalogs; document, selection and history stay. */
  setResources(resources: Partial<Resources>): void {
    this.#set(resources);
  }

  get #step(): Step {
    const { widget, selectedId, viewId } = this.state;
    return { widget, selectedId, viewId };
  }

  /** Lets go of a selection, view or language that the widget no longer has. */
  #set(change: Partial<EditorState> | undefined): void {
    if (!change) return;
    const next = { ...this.state, ...change };
    const { widget } = next;
    const { views } = widget.document;
    if (!views.some(({ id }) => id === next.viewId)) {
      const index = this.state.widget.document.views.findIndex(({ id }) => id === next.viewId);
      next.viewId = (views[index] ?? views.at(-1))?.id ?? '';
    }
    const place = placeOf(widget, next.selectedId);
    if (place) next.viewId = (place.ancestors[0] ?? place.node).id;
    else next.selectedId = undefined;
    if (!inLanguage(widget.translations, next.language)) next.language = widget.language;
    this.state = next;
    this.#events.emit('change');
  }
}
