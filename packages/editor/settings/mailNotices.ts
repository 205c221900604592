import type { MailSetting } from '@claspo/common/api/mail';
import type { PublishWarning } from '@claspo/common/api/types';
import { t } from '@popsmith/ui/i18n/t';

/** What a setting that the server lacks means for a widget's mail. */
export function missingSettingText(setting: MailSetting): string {
  return setting === 'SMTP_URL'
    ? t('This server cannot send mail yet. Leads are kept, and their mail waits until whoever runs it sets SMTP_URL.')
    : t(
        'This server does not know its own address yet. Leads are kept, and their confirmation mail waits until whoever runs it sets PUBLIC_URL.',
      );
}

/** In the editor's language, where the warning is about mail. */
export function warningText({ code, message }: PublishWarning): string {
  if (code === 'MAIL_NEEDS_SMTP_URL') return missingSettingText('SMTP_URL');
  return code === 'MAIL_NEEDS_PUBLIC_URL' ? missingSettingText('PUBLIC_URL') : message;
}
