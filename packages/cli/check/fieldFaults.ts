import { describeFault } from '@claspo/common/publishing/faultyFields';
import type { Remark, Subject } from './Subject';

export function* checkFieldFault({ built: { fault }, component: { source } }: Subject): Generator<Remark> {
  if (!fault) return;
  yield {
    file: source.mainFile,
    severity: 'warning',
    cause: `${describeFault(source.name, fault)}, so visitors may be unable to answer it.`,
    fix:
      fault.kind === 'throws'
        ? 'Mend what throws. The trial has the default props and no network.'
        : 'Call this.createControlWithValidation() in connectedCallback.',
  };
}
