import { showMerged } from '@claspo/common/markup/mergeAnswers';
import { markupSupport } from '@claspo/common/markup/showMarkup';

export default function install(): void {
  markupSupport.showMerged = showMerged;
}
