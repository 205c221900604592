import { markupSupport } from '@claspo/common/dom/showMarkup';
import { followAnswers } from '@claspo/common/markup/mergeAnswers';

export default function install(): void {
  markupSupport.followAnswers = followAnswers;
}
