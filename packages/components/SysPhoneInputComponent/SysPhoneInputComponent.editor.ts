import { normalizeLanguage } from '@claspo/common/languages/tags';
import type { MenuRegistry } from '../shared/paneApi';
import { listCountries } from './countries';
import { loadPhoneLibrary } from './phoneRules';

export default function (api: MenuRegistry): void {
  api.registerControl('PHONE_COUNTRY', {
    label: 'Country',
    defaultValue: '',
    options: async () => [
      { value: '', label: 'Automatic' },
      ...listCountries(await loadPhoneLibrary(), normalizeLanguage(navigator.language) ?? 'en'),
    ],
  });
}
