import type { Problem, Widget } from '../document/types';
import { sendsVisitorMail } from '../mail/sendsVisitorMail';
import { isRecord } from '../utils/objects';

export const keepsSource = ({ leads }: Pick<Widget, 'leads'>): boolean => leads?.source !== false;

/** Without a proof, a script could have the server send mail to any address. */
export const needsProof = (widget: Pick<Widget, 'leads' | 'mail'>): boolean =>
  widget.leads?.proofOfWork === true || sendsVisitorMail(widget);

/** What is wrong with a widget's `leads`. */
export function checkLeadSettings(leads: unknown): Problem[] {
  if (leads == null) return [];
  if (!isRecord(leads)) return [{ path: 'leads', message: `leads must be an object, not ${JSON.stringify(leads)}` }];
  return ['source', 'proofOfWork']
    .filter((key) => leads[key] != null && typeof leads[key] !== 'boolean')
    .map((key) => ({
      path: `leads,${key}`,
      message: `leads.${key} must be true or false, not ${JSON.stringify(leads[key])}`,
    }));
}
