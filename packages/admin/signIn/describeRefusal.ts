import type { ProviderRefusal } from '@claspo/common/api/team';
import { own } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';

/** Anyone can write an address, so only a reason that is known here is shown. */
export function describeRefusal(reason: string | null): string | undefined {
  const texts: Record<ProviderRefusal, string> = {
    uninvited: t('That account is not in the team. Ask an owner to invite its email address.'),
    unverified: t('The provider has not verified the email address of that account.'),
    otherAccount: t('This email address belongs to another account here. Ask an owner to invite you afresh.'),
    expired: t('Signing in took too long. Please try again.'),
    failed: t('The provider did not sign you in. Try again, or tell whoever runs this server.'),
  };
  return own(texts, reason ?? '');
}
