import type { ActionParams } from '@claspo/common/document/types';
import { h } from '@claspo/common/dom/h';
import type { FormControl } from '@claspo/common/form/FormControl';
import { own } from '@claspo/common/utils/objects';
import type { LiveWidget } from '../widget/LiveWidget';
import type { SendResult } from '../widget/types';
import { checkFields, fieldsIn, revealField } from './checkFields';

/** The server's refusals give way at the next try, since they may rest on more than the field's own value. */
const refused = new WeakSet<FormControl>();

function showRefusals(widget: LiveWidget, { errors, messages }: SendResult & { status: 'invalid' }): boolean {
  const fields = fieldsIn(widget.root).filter(({ control }) => {
    const key = own(errors, control.path);
    if (key) {
      control.setError({ key, text: own(messages, control.path) });
      refused.add(control);
    }
    return key;
  });
  if (fields[0]) revealField(widget, fields[0]);
  return !!fields[0];
}

/** Checks the form, sends it, and shows what came of it. Answers whether the server has the lead. */
export async function submit(widget: LiveWidget, params: ActionParams, source: HTMLElement): Promise<boolean> {
  const { root, form, options } = widget;
  const show = (index: number | null | undefined, key: string, role: string): void => {
    const available = index == null ? -1 : widget.findView(index, 1);
    if (available >= 0 && available != widget.viewIndex) widget.showView(available, true);
    else source.after(h('p', { class: 'notice', role }, widget.translate(key)));
  };

  root.querySelector('.notice')?.remove();
  for (const { control } of fieldsIn(root)) if (refused.delete(control)) control.clearError();
  await Promise.allSettled(fieldsIn(root).map(async ({ control }) => control.definition.beforeSubmit?.()));
  if (!(await checkFields(widget))) return false;

  const data = form.getFilteredData();
  const result: SendResult = await (options.send?.(data, widget.today).catch(() => ({ status: 'failed' as const })) ?? {
    status: 'stored',
  });
  if (result.status === 'invalid' && showRefusals(widget, result)) return false;
  if (result.status === 'invalid' || result.status === 'failed') {
    show(params.viewIndexOnError, ('errorKey' in result && result.errorKey) || 'SUBMIT_FAILED', 'alert');
    return false;
  }
  show(
    (result.status === 'subscribed' ? params.viewIndexOnSubscribed : null) ?? params.viewIndexOnSuccess,
    'SUBMIT_DONE',
    'status',
  );
  widget.events.emit('CONTACT_DATA_SUBMIT', data);
  return true;
}
