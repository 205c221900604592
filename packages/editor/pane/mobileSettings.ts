import type { ElementStyles } from '@claspo/common/document/types';
import { isRecord } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { keyAsWords } from '../state/labels';

/** One thing that differs on mobile, as a marketer thinks of it: "Padding", and not its four sides. */
export interface MobileSetting {
  element: string;
  label: string;
  /** The name of the control that edits it. */
  control?: string;
  /** Of its styles, inside a style list. */
  paths: string[][];
}

/** By the key of a style or of an entry. The first that fits counts. */
const KINDS: { keys: RegExp; label: string; control: string }[] = [
  { keys: /^(width|m..Width)$/, label: 'Width', control: 'SIZE' },
  { keys: /^(height|m..Height)$/, label: 'Height', control: 'SIZE' },
  { keys: /^_?margin/, label: 'Margin', control: 'INDENTATION' },
  { keys: /^_?padding/, label: 'Padding', control: 'INDENTATION' },
  { keys: /Radius$/, label: 'Corners', control: 'BORDER_RADIUS' },
  { keys: /^_?border/, label: 'Border', control: 'BORDERS' },
  { keys: /^boxShadow$/, label: 'Shadow', control: 'BOX_SHADOW' },
  { keys: /^_?background/, label: 'Background', control: 'BACKGROUND' },
  { keys: /^flexDirection$/, label: 'Direction', control: 'ALIGNMENT' },
  { keys: /^alignItems$/, label: 'Align', control: 'ALIGNMENT' },
  { keys: /^justifyContent$/, label: 'Distribute', control: 'ALIGNMENT' },
  { keys: /^gap$/, label: 'Gap', control: 'ALIGNMENT' },
  { keys: /^classes$/, label: 'Text class', control: 'TEXT_PARAMS' },
  { keys: /^fontFamily$/, label: 'Font', control: 'TEXT_PARAMS' },
  { keys: /^fontSize$/, label: 'Font size', control: 'TEXT_PARAMS' },
  { keys: /^color$/, label: 'Text colour', control: 'TEXT_PARAMS' },
  { keys: /^lineHeight$/, label: 'Line height', control: 'TEXT_PARAMS' },
  { keys: /^letterSpacing$/, label: 'Letter spacing', control: 'TEXT_PARAMS' },
  { keys: /^textAlign$/, label: 'Text alignment', control: 'TEXT_PARAMS' },
  { keys: /^(font|text)/, label: 'Text style', control: 'TEXT_PARAMS' },
  { keys: /^placeholderStyleAttributes$/, label: 'Placeholder colour', control: 'TEXT_PARAMS' },
  { keys: /^(hoverStyleAttributes|transition)$/, label: 'Hover effect', control: 'HOVER_ANIMATION' },
  { keys: /^objectFit$/, label: 'Fit', control: '' },
  { keys: /^objectPosition$/, label: 'Position', control: '' },
  { keys: /^(zIndex|position)$/, label: 'Stacking order', control: '' },
];

function pathsIn({ element, styleAttributes, ...rest }: ElementStyles): string[][] {
  const styles = Object.keys(isRecord(styleAttributes) ? styleAttributes : {}).map((key) => ['styleAttributes', key]);
  return [...styles, ...Object.keys(rest).map((key) => [key])].map((path) => [`[element=${element}]`, ...path]);
}

export function mobileSettings(differences: ElementStyles[]): MobileSetting[] {
  const settings: MobileSetting[] = [];
  for (const entry of differences) {
    for (const path of pathsIn(entry)) {
      const key = path.at(-1) ?? '';
      const kind = KINDS.find(({ keys }) => keys.test(key));
      const label = t(kind?.label ?? keyAsWords(key.replace(/^_|StyleAttributes$/g, '')));
      const same = settings.find((setting) => setting.element === entry.element && setting.label === label);
      if (same) same.paths.push(path);
      else settings.push({ element: entry.element, label, control: kind?.control, paths: [path] });
    }
  }
  return settings;
}
