import { markupSupport } from '@claspo/common/dom/showMarkup';

/** Only the preview fills merge tags, so their code stays out of the editor's first load. */
export async function loadMergeTags(): Promise<void> {
  markupSupport.followAnswers = (await import('@claspo/common/markup/mergeAnswers')).followAnswers;
}
