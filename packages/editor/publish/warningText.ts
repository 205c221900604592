import type { Problem, Warning } from '@claspo/common/document/types';
import { nameOf } from '@popsmith/ui/i18n/nameOf';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { missingSettingText } from '../settings/mailNotices';
import type { Filter } from '../translations/tableModel';

/** In the editor's language. A warning about an author's code has no template, and stays in English. */
export function warningText({ code, message, template, params }: Warning): string {
  if (code === 'MAIL_NEEDS_SMTP_URL') return missingSettingText('SMTP_URL');
  if (code === 'MAIL_NEEDS_PUBLIC_URL') return missingSettingText('PUBLIC_URL');
  if (!template || editorLanguage() === 'en') return message;
  return t(template, params?.language ? { ...params, language: nameOf(String(params.language)) } : params);
}

/** For a warning that is mended in the translations table, the filter that shows its texts. */
export function translationFilterOf({ code }: Problem & { code?: string }): Filter | undefined {
  if (code === 'MISSING_TRANSLATION') return 'missing';
  return code === 'OUTDATED_TRANSLATION' ? 'outdated' : undefined;
}
