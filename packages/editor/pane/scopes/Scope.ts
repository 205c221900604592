import type { EditorStore } from '../../state/types';

export type Write = [path: string[], value: unknown];

/** Where a group of controls reads and writes: a node's props, the widget, a list's item or a dialog's draft. */
export interface Scope {
  readonly store: EditorStore;
  readonly nodeId?: string;
  /** The way here from the props, which is how a problem finds its control. */
  readonly prefix: readonly string[];
  /** True where paths start at a node's props, so that an empty one addresses nothing. */
  readonly isProps?: boolean;
  read(path: readonly string[]): unknown;
  write(writes: Write[], gesture?: string): void;
  subscribe(listener: () => void, signal: AbortSignal): void;
}
