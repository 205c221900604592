import { t } from '@popsmith/ui/i18n/t';

/** A validator: whether the browser can read the text as a CSS selector. */
export function isSelector(text: string): true | string {
  try {
    document.createDocumentFragment().querySelector(text);
    return true;
  } catch {
    return t('This is not a CSS selector. Try #offer or .open-popup');
  }
}
