import { BUTTON_ICONS } from '@claspo/common/display/icons';
import { t } from '@popsmith/ui/i18n/t';
import type { IconNode } from 'lucide';
import { buttonsInput } from '../pane/inputs/buttons';
import { choices } from '../pane/inputs/select';
import type { ControlContext } from '../pane/types';

const NO_ICON: IconNode = [['path', { d: 'M7 12h10' }]];

/** The choice of an icon for a launcher or a teaser. */
export function renderButtonIcon({ value = '', set }: ControlContext<string>): unknown {
  const labels: Record<keyof typeof BUTTON_ICONS, string> = {
    chat: t('Speech bubble'),
    mail: t('Envelope'),
    gift: t('Gift'),
    percent: t('Per cent'),
    bell: t('Bell'),
    star: t('Star'),
    help: t('Question mark'),
  };
  const options = [
    { value: '', label: t('No icon'), icon: NO_ICON },
    ...choices(labels).map((choice) => ({
      ...choice,
      icon: [['path', { d: BUTTON_ICONS[choice.value] }]] as IconNode,
    })),
  ];
  return buttonsInput({ label: t('Icon'), value, options, onChange: (name) => set(name || undefined) });
}
