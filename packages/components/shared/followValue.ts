import type { FormControl } from '@claspo/common/form/FormControl';

/** Calls `show` now and whenever the value may have changed. Unlike `valueChanged`, it sees a silent `setValue`. */
export function followValue(control: FormControl, show: (value: unknown) => void): void {
  const call = (): void => show(control.getValue());
  control.on('statusChanged', call);
  call();
}
