import type { FillableField } from '@claspo/common/document/fillableFields';
import { fitValue, isAcceptable } from '../form/fitValue';
import { registry } from '../widget/registry';

const MAX_LENGTH = 1000;
/** A mailing tool's tag that it did not replace, such as `*|EMAIL|*` or `{{ name }}`. */
const UNFILLED_TAG = /^(\*\|.*\|\*|{{.*}})$/;

function readQuery({ parameter = '', kind }: FillableField): string | string[] | undefined {
  const values = [...new URLSearchParams(location.search)]
    .filter(([key]) => key.toLowerCase() === parameter.toLowerCase())
    // In a query a plus reads as a space, and links rarely escape the one in a phone number or an email address.
    .map(([, value]) => value.replace(/^ (?=\d[\d ()./-]{6,}$)/, '+').trim())
    .filter((value) => value && value.length <= MAX_LENGTH && !UNFILLED_TAG.test(value));
  if (kind === 'choices' && values.length > 1) return values;
  return kind === 'email' ? values[0]?.replaceAll(' ', '+') : values[0];
}

/** Starts these fields with a parameter of the page's address. A value that does not fit leaves the default. */
export function installPrefill(fields: FillableField[]): void {
  const { bindField } = registry;
  const started = new WeakSet<Element>();
  registry.bindField = (host, root, context, control, ...rest) => {
    const field = fields.find(({ nodeId }) => nodeId === context.node.id);
    // A field joins again when its widget reopens, and then keeps what the visitor made of it.
    const given = field && !started.has(host) ? readQuery(field) : undefined;
    started.add(host);
    const value = field && given ? fitValue(given, field.kind, control) : undefined;
    if (value !== undefined && isAcceptable(control, value))
      control.setValue(value, { silent: true, skipValidation: true });
    return bindField(host, root, context, control, ...rest);
  };
}
