import type { PaneControlModel, PaneField } from '@claspo/common/manifest/controls';
import type { ControlDefinition } from './types';

/** A model that carries its definition: a control of the editor's own, which manifests cannot name. */
export const ownControl = <Value, Params = Record<string, unknown>>(
  name: string,
  definition: ControlDefinition<Value, Params>,
  field: Partial<PaneField> & { params?: Params } = {},
): PaneControlModel => ({ type: 'CONTROL', name, definition, ...field }) as unknown as PaneControlModel;
