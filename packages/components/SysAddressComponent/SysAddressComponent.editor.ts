import { normalizeLanguage } from '@claspo/common/languages/tags';
import { countriesIn } from '@claspo/common/utils/countries';
import type { MenuRegistry } from '../shared/paneApi';

export default function (api: MenuRegistry): void {
  api.registerControl('ADDRESS_COUNTRY', {
    label: 'Country',
    defaultValue: '',
    options: () => [{ value: '', label: '–' }, ...countriesIn(normalizeLanguage(navigator.language) ?? 'en')],
  });
}
