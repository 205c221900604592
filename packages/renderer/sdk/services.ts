import type { Form } from '@claspo/common/form/Form';
import type { FormControl } from '@claspo/common/form/FormControl';
import type { Emitter } from '@claspo/common/utils/Emitter';
import type { WidgetConfig, WidgetEvents } from '../widget/types';

// The core has none of these members. A release gets them, from extensions/claspoMembers.ts, if its code names one.

export interface FormMembers {
  hasControl(name: string): boolean;
  /** Adds a field that shows nothing, or returns the one of that name. The server stores only the document's fields. */
  registerControl(
    config: { name: string; defaultValue?: unknown; componentId?: string; viewIdx?: number },
    element?: HTMLElement | null,
  ): FormControl;
}

export interface ConfigMembers {
  /** `entryModuleType` is `STATIC` everywhere but on the editor's canvas. */
  getConfig(key: string): unknown;
}

export interface Services {
  form: Form & FormMembers;
  eventEmitter: Emitter<WidgetEvents>;
  config: WidgetConfig & ConfigMembers;
}
