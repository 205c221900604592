import { MERGE_TAG } from './answers';

/** For a text with no markup. It takes one pass, so that a merge tag inside an answer stays as it was typed. */
export const fillMergeTags = (template: string, answerTo: (name: string) => string): string =>
  template.replace(MERGE_TAG, (_, name: string, fallback: string) => answerTo(name.trim()) || fallback.trim());
