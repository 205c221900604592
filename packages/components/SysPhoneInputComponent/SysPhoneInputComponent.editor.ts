import type { SelectOption } from '@claspo/common/manifest/controls';
import { normalizeLanguage } from '@claspo/common/languages/tags';
import type { MenuRegistry } from '../shared/paneApi';
import { listCountries } from './countries';
import { loadPhoneLibrary } from './phoneRules';

const countries = async (): Promise<SelectOption[]> =>
  listCountries(await loadPhoneLibrary(), normalizeLanguage(navigator.language) ?? 'en');

export default function (api: MenuRegistry): void {
  api.registerControl('PHONE_COUNTRY', {
    label: 'Country',
    defaultValue: '',
    options: async () => [{ value: '', label: 'Automatic' }, ...(await countries())],
  });
  api.registerControl('PHONE_COUNTRIES', { label: 'Countries', multiple: true, options: countries });
}
