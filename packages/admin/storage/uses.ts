import type { Use } from '@claspo/common/api/storage';
import { t } from '@popsmith/ui/i18n/t';

export const USE_COLORS: Record<Use, string> = {
  leads: '#4f46e5',
  files: '#0d9488',
  unclaimedFiles: '#d97706',
  releases: '#db2777',
  deliveries: '#0ea5e9',
  pictures: '#65a30d',
  fonts: '#64748b',
};

export const useName = (use: Use): string =>
  ({
    leads: t('Leads'),
    files: t('Leads’ files'),
    unclaimedFiles: t('Unclaimed files'),
    releases: t('Releases'),
    deliveries: t('Deliveries'),
    pictures: t('Pictures'),
    fonts: t('Fonts'),
  })[use];
