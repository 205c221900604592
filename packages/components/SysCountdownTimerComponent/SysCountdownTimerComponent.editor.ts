import type { MenuRegistry } from '../shared/paneApi';

export default function (api: MenuRegistry): void {
  api.registerControl('TIME_ZONE', {
    label: 'Time zone',
    defaultValue: '',
    options: () => [
      { value: '', label: 'The visitor’s own' },
      ...[...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].map((value) => ({
        value,
        label: value.replaceAll('_', ' '),
      })),
    ],
  });
}
