import type { Delivery, Lead, Sender, Step } from '../createSender';
import { newId } from '../newId';
import type { WidgetStorage } from '../types';
import { withPlainArrays } from '../withPlainArrays';

/** A stored format: the confirmed step at which a visitor stopped. It holds none of the answers. */
interface Bookmark extends Pick<Step, 'submissionId' | 'secret' | 'step'> {
  checksum: number;
}

/** A lead keeps the release and the day of its first step, so a step of another one does not go on with it. */
function checksumOf({ release, today, data }: Lead): number {
  const text = withPlainArrays(() => JSON.stringify([release, today, data]));
  let sum = 0;
  // FNV-1a. It only has to tell one visitor's answers from the next one's.
  for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 16_777_619);
  return sum;
}

export const forgetLead = (storage: WidgetStorage): void => storage.set('lead', undefined);

/**
 * Sends a step, and lets it go on with the lead that was left open on an earlier page. That needs the very same
 * answers, so that somebody else at this browser cannot replace any.
 */
export async function sendOrResume(sender: Sender, storage: WidgetStorage, lead: Lead): Promise<Delivery> {
  const checksum = checksumOf(lead);
  const { checksum: left, ...stoppedAt } = (storage.get('lead') ?? {}) as Partial<Bookmark>;
  const resumes = !sender.last() && left === checksum;
  // This step may be confirmed unseen, on a later page, and the bookmark would then be behind the lead.
  forgetLead(storage);

  let result = await sender.send(resumes ? { ...lead, ...stoppedAt, isRepeat: true } : lead);
  // The lead was deleted meanwhile. Answers that were typed again are a new sign-up, and no late step.
  if (sender.last()?.isRepeat && result.retry === false)
    result = await sender.send({ ...lead, submissionId: newId(), secret: newId(), step: 1, isRepeat: false });

  if (lead.isOpen && result.status !== 'failed' && result.status !== 'invalid') {
    const { submissionId, secret, step } = sender.last() ?? {};
    storage.set('lead', { submissionId, secret, step, checksum } satisfies Bookmark);
  }
  return result;
}
