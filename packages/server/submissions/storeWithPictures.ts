import type { InlinePicture, InlinePictures } from '../uploads/inlinePictures';
import { refusal, type CheckedLead } from './checkLead';
import type { Receipt } from './receipts';

/** Makes files of the pictures that came inside a lead, and then calls `store`. */
export async function storeWithPictures(
  inlinePictures: InlinePictures,
  lead: CheckedLead,
  pictures: InlinePicture[],
  store: () => Promise<Receipt>,
): Promise<Receipt> {
  const {
    release: { widgetId },
    submissionId,
  } = lead;
  const added: string[] = [];
  try {
    for (const picture of pictures) {
      const errorKey = await inlinePictures.store({ widgetId, submissionId }, picture, added);
      if (errorKey) throw refusal(lead, { [picture.path]: errorKey });
    }
    return await store();
  } finally {
    await inlinePictures.dropUnclaimed(widgetId, added);
  }
}
