import { editorLanguage, loadEditorLanguage } from '@popsmith/ui/i18n/t';
import { loadSession } from './shared/session';

/** Fills the document with one of the admin pages, in the reader's language and for their role. */
export async function showPage(page: HTMLElement): Promise<void> {
  await Promise.all([loadEditorLanguage(), loadSession()]);
  document.documentElement.lang = editorLanguage();
  document.body.style.margin = '0';
  document.body.append(page);
}
