import type { MailSetting } from '@claspo/common/api/mail';
import { t } from '@popsmith/ui/i18n/t';

/** What a setting that the server lacks means for a widget's mail. */
export function missingSettingText(setting: MailSetting): string {
  return setting === 'SMTP_URL'
    ? t('This server cannot send mail yet. Leads are kept, and their mail waits until whoever runs it sets SMTP_URL.')
    : t(
        'This server does not know its own address yet. Leads are kept, and their confirmation mail waits until whoever runs it sets PUBLIC_URL.',
      );
}
