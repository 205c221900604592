import { editorLanguage, loadEditorLanguage } from '@popsmith/ui/i18n/t';

/** Fills the document with one of the admin pages, in the reader's language. */
export async function showPage(page: HTMLElement): Promise<void> {
  await loadEditorLanguage();
  document.documentElement.lang = editorLanguage();
  document.body.style.margin = '0';
  document.body.append(page);
}
