import { isBusy, resetForm } from '../form/resetForm';
import type { LiveWidget } from '../widget/LiveWidget';
import { registry } from '../widget/registry';

/** Carries out `RESET_FORM`, which the core only announces. */
export function installResetAction(): void {
  const listening = new WeakSet<LiveWidget>();
  registry.extensions.push((_, { widget }) => {
    if (listening.has(widget)) return;
    listening.add(widget);
    widget.events.on('RESET_FORM', (source) => {
      if (!isBusy(widget, source)) resetForm(widget);
    });
  });
}
