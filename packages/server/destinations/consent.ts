import type { Lead } from '@claspo/common/api/types';
import { isEmpty, own } from '@claspo/common/utils/objects';
import type { FormField } from './formFields';

const SMS = /(?<![a-z])sms|whatsapp|text messages?/i;
const MAIL = /mail|newsletter/i;

/** What is known of a lead's consents. */
export interface Consenting {
  fields: FormField[];
  data: Lead['data'];
  isOpen: boolean;
}

const wordsOf = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ');

const coversSms = ({ name, label }: FormField): boolean => SMS.test(`${wordsOf(name)} ${label}`);

/** The wording may be in any language, so by its label alone a consent is for SMS only beside one that is not. */
function isForSmsAlone({ name, label }: FormField, consents: FormField[]): boolean {
  if (SMS.test(wordsOf(name))) return !MAIL.test(name);
  return SMS.test(label) && !MAIL.test(`${name} ${label}`) && !consents.every(coversSms);
}

/** What a list needs when it names no field: every consent of the form, also one that this visitor never saw. */
export function defaultConsents(fields: FormField[]): FormField[] {
  const consents = fields.filter(({ isConsent }) => isConsent);
  return consents.filter((field) => !isForSmsAlone(field, consents));
}

function isGiven({ name, isSubmitted, isRequired }: FormField, { data, isOpen }: Consenting): boolean {
  // The server never sees such an answer, but the form cannot have been finished without it.
  if (!isSubmitted) return isRequired && !isOpen;
  return !isEmpty(own(data, name));
}

/** Why a lead may not go where this consent is needed; nothing when it may. */
export function missingConsent(lead: Consenting, consentField: string | null): string | undefined {
  const needed = consentField ? lead.fields.filter(({ name }) => name === consentField) : defaultConsents(lead.fields);
  if (consentField && !needed.length)
    return `No consent: the form that the visitor saw has no field "${consentField}".`;
  const missing = needed.find((field) => !isGiven(field, lead));
  return missing && `No consent: the visitor did not tick "${missing.label}".`;
}

/** Undefined when the form did not ask. */
export function smsConsentOf(lead: Consenting): boolean | undefined {
  const asked = lead.fields.filter((field) => field.valueType === 'boolean' || field.isConsent).filter(coversSms);
  return asked.length ? asked.every((field) => isGiven(field, lead)) : undefined;
}
