import type { Widget } from '../document/types';
import { sendsVisitorMail } from '../mail/sendsVisitorMail';

export const keepsSource = ({ leads }: Pick<Widget, 'leads'>): boolean => leads?.source !== false;

/** Without a proof, a script could have the server send mail to any address. */
export const needsProof = (widget: Pick<Widget, 'leads' | 'mail'>): boolean =>
  widget.leads?.proofOfWork === true || sendsVisitorMail(widget);
