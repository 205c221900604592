import type { Field } from '../document/fieldsOf';
import type { Widget } from '../document/types';
import { asksForEmail, mergeFields } from '../mail/mailFields';
import type { Manifests } from '../manifest/types';
import { toArray } from '../utils/objects';

export const asksForPhone = ({ node, name, props }: Field): boolean =>
  node.name === 'SysPhoneInputComponent' ||
  /phone|^(mobile|tel|sms|whatsapp)$/i.test(name) ||
  toArray(props.control?.validation?.validator).some((rule) => /^phone$/i.test(rule));

/** The fields by which a player is known again: those for an email address or a phone number. */
export const addressFields = (widget: Widget, manifests: Manifests): Field[] =>
  mergeFields(widget, manifests).filter(
    (field) => ['text', 'any'].includes(field.valueType) && (asksForEmail(field) || asksForPhone(field)),
  );
