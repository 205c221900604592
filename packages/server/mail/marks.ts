import { createHash } from 'node:crypto';
import type { DeliveryContext } from '../destinations/defineDestination';

/** Stands for an address in a delivery's progress, which has little room. */
export const markOf = (text: string): string => createHash('sha256').update(text).digest('base64url').slice(0, 10);

type Turn = Pick<DeliveryContext<unknown>, 'id' | 'progress'>;

const timesSent = ({ progress }: Turn): number => Number(progress.get('sent') ?? 0);

/** The same for each try. It is another after a success, or a mail program would hide what was sent again by hand. */
export const mailIdOf = (turn: Turn): string => `${turn.id} ${timesSent(turn)}`;

export const noteSent = (turn: Turn): Promise<void> => turn.progress.set('sent', timesSent(turn) + 1);
