import { ABSENT_FIELDS } from '@claspo/common/submission/absentFields';
import { boundFields } from '../form/checkFields';
import type { LiveWidget } from '../widget/LiveWidget';
import { contexts } from '../widget/NodeContext';

/**
 * Makes each lead say which of these fields have not joined the form, because their code threw or still waits for
 * something. The server would else ask for an answer that the visitor cannot give.
 */
export default function reportAbsentFields(widget: LiveWidget, nodeIds: string[]): LiveWidget {
  const { options, root } = widget;
  const send = options.send?.bind(options);
  if (!send) return widget;
  options.send = (data, today) => {
    const unbound = [...root.querySelectorAll('*')].filter((element) => !boundFields.has(element));
    const absent = nodeIds.filter((id) => unbound.some((element) => contexts.get(element)?.node.id === id));
    return send(absent.length ? { ...data, [ABSENT_FIELDS]: absent } : data, today);
  };
  return widget;
}
