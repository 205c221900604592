import type { ActionParams } from '@claspo/common/document/types';
import { detach } from '@claspo/common/dom/detach';
import { h } from '@claspo/common/dom/h';
import type { FormControl } from '@claspo/common/form/FormControl';
import { own } from '@claspo/common/utils/objects';
import type { LiveWidget } from '../widget/LiveWidget';
import type { SendResult } from '../widget/types';
import { checkFields, fieldsIn, revealField, type BoundField } from './checkFields';

/** The server's refusals give way at the next try, since they may rest on more than the field's own value. */
const refused = new WeakSet<FormControl>();

/** Puts the server's errors on their fields. Answers whether any of them has a field to show on. */
function showRefusals(widget: LiveWidget, { errors, messages }: SendResult & { status: 'invalid' }): boolean {
  let first: BoundField | undefined;
  for (const field of fieldsIn(widget.root)) {
    const { control } = field;
    const key = own(errors, control.path);
    if (!key) continue;
    control.setError({ key, text: own(messages, control.path) });
    refused.add(control);
    first ??= field;
  }
  if (first) revealField(widget, first);
  return !!first;
}

/** Checks the form, sends it, and shows what came of it. Answers whether the server has the lead. */
export async function submit(widget: LiveWidget, params: ActionParams, source: HTMLElement): Promise<boolean> {
  const { root, form, options } = widget;
  /** Goes to the view at `index`, or where there is none shows the message `key` beside the button. */
  const show = (index: number | null | undefined, key: string, role: string): void => {
    const available = index == null ? -1 : widget.findView(index, 1);
    if (available >= 0 && available !== widget.viewIndex) widget.showView(available, true);
    else source.after(h('p', { class: 'notice', role }, widget.translate(key)));
  };

  detach(root.querySelector('.notice'));
  for (const { control } of fieldsIn(root)) if (refused.delete(control)) control.clearError();
  await Promise.allSettled(fieldsIn(root).map(async ({ control }) => control.definition.beforeSubmit?.()));
  if (!(await checkFields(widget))) return false;

  const data = form.getFilteredData();
  const sending = options.send?.(data, widget.today).catch((): SendResult => ({ status: 'failed' }));
  const result: SendResult = await (sending ?? { status: 'stored' });
  if (result.status === 'invalid' && showRefusals(widget, result)) return false;
  if (result.status === 'invalid' || result.status === 'failed') {
    show(params.viewIndexOnError, ('errorKey' in result && result.errorKey) || 'SUBMIT_FAILED', 'alert');
    return false;
  }
  const subscribedView = result.status === 'subscribed' ? params.viewIndexOnSubscribed : null;
  show(subscribedView ?? params.viewIndexOnSuccess, 'SUBMIT_DONE', 'status');
  widget.events.emit('CONTACT_DATA_SUBMIT', data);
  return true;
}
