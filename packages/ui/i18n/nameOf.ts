import { languageName } from '@claspo/common/languages/tags';
import { editorLanguage } from './t';

/** A language's name in the editor's language. */
export const nameOf = (tag: string): string => languageName(tag, editorLanguage()) ?? tag;
