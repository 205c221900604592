// An accessory belongs to a widget and is no node, as its close button is. It is on the canvas and in the layers, can
// be selected, and has a pane. A new one needs its entry here, a drawing in renderer/canvas/drawAccessories.ts, and a
// model in selection/AccessoryPane.ts.
import { TEASER_LAYOUTS } from '@claspo/common/display/teaser';
import type { Widget } from '@claspo/common/document/types';
import type { drawAccessory } from '@claspo/renderer/canvas/drawAccessories';
import { t } from '@popsmith/ui/i18n/t';
import { CircleX, MessageCircle, Tag, type IconNode } from 'lucide';
import type { Command, EditorState } from './types';

export interface Accessory {
  name: keyof typeof drawAccessory;
  label(): string;
  icon: IconNode;
  /** Whether the widget's layout has it at all. */
  appliesTo(widget: Widget): boolean;
  /** One that is switched off stays in the layers, from where it can be switched on. */
  isOn(widget: Widget): boolean;
  /** What the Delete key does. */
  switchOff?: Command;
}

const ACCESSORIES: Accessory[] = [
  {
    name: 'close',
    label: () => t('Close button'),
    icon: CircleX,
    appliesTo: ({ layout }) => layout !== 'BUILT_IN',
    isOn: ({ layout, display }) => display?.closeIcon ?? layout !== 'CONTENT_LOCKER',
    switchOff: {
      name: 'hideCloseButton',
      apply(draft) {
        draft.display ??= {};
        draft.display.closeIcon = false;
      },
    },
  },
  {
    name: 'launcher',
    label: () => t('Launcher button'),
    icon: MessageCircle,
    appliesTo: ({ layout }) => layout === 'LAUNCHER',
    isOn: () => true,
  },
  {
    name: 'teaser',
    label: () => t('Teaser'),
    icon: Tag,
    appliesTo: ({ layout }) => TEASER_LAYOUTS.includes(layout),
    isOn: ({ display }) => !!display?.teaser,
    switchOff: {
      name: 'removeTeaser',
      apply(draft) {
        delete draft.display?.teaser;
      },
    },
  },
];

export const accessoriesOf = (widget: Widget): Accessory[] => ACCESSORIES.filter((one) => one.appliesTo(widget));

export const selectedAccessory = (state: EditorState): Accessory | undefined =>
  accessoriesOf(state.widget).find(({ name }) => name === state.selectedAccessory);
