import type { NodeProps } from '../document/types';
import type { NodeLook } from './NodeLook';

/** A place in a component where text shows, with what the component's own stylesheet says about it. */
export interface TextSpot {
  /** The `cl-element` whose styles apply, or `error` for a field's message. */
  element: string;
  /** The `cl-element` around it, and the background of each. */
  within?: { element: string; background?: string };
  background?: string;
  /** Left out, the colour is inherited. */
  color?: string;
  opacity?: number;
  fontSize?: number;
  isBold?: boolean;
  isPlaceholder?: boolean;
  /** It may hold colours and links of its own. */
  markup?: unknown;
}

const HEADING_SIZES: Record<string, number> = { h1: 32, h2: 24, h3: 18.72 };
const accentWash = (percent: number): string => `color-mix(in srgb, var(--ps-accent) ${percent}%, transparent)`;
const BOX = { element: 'input', color: 'var(--ps-text)', background: 'var(--ps-surface)' };

function fieldSpots({ content = {}, control, styles }: NodeProps): TextSpot[] {
  const showsLabel = styles?.find?.(({ element }) => element === 'label')?.params?.enabled !== false;
  const mayFail = Object.values(control?.validation ?? {}).some(Boolean);
  return [
    ...(content.label && showsLabel ? [{ element: 'label', fontSize: 14, markup: content.label }] : []),
    ...(content.description
      ? [{ element: 'description', fontSize: 14, opacity: 0.8, markup: content.description }]
      : []),
    ...(mayFail ? [{ element: 'error', fontSize: 14, color: 'var(--ps-error)' }] : []),
  ];
}

const boxSpots = (props: NodeProps): TextSpot[] => [
  ...fieldSpots(props),
  BOX,
  ...(props.content?.placeholder ? [{ ...BOX, isPlaceholder: true, opacity: 0.65 }] : []),
];

const choiceSpots = (props: NodeProps): TextSpot[] => [...fieldSpots(props), { element: 'option' }];

const BUILT_INS: Record<string, (props: NodeProps) => TextSpot[]> = {
  SysTextComponent({ content = {} }) {
    const fontSize = HEADING_SIZES[String(content.tag)];
    return [{ element: 'text', fontSize, isBold: !!fontSize, markup: content.text ?? '' }];
  },
  SysButtonComponent({ content = {} }) {
    const isSolid = content.variant !== 'outline' && content.variant !== 'link';
    const fill = isSolid && { color: 'var(--ps-on-accent)', background: 'var(--ps-accent)' };
    return [{ element: 'button', markup: content.text ?? '', ...fill }];
  },
  SysPromoCodeComponent: () => [{ element: 'text', background: accentWash(8), fontSize: 20, isBold: true }],
  SysCountdownTimerComponent() {
    const within = { element: 'tile', background: accentWash(10) };
    return [
      { element: 'digits', within, fontSize: 28, isBold: true },
      { element: 'unit', within, fontSize: 12 },
    ];
  },
  SysTabsComponent: () => [{ element: 'tabs' }],
  SysInputComponent: boxSpots,
  SysTextAreaComponent: boxSpots,
  SysPhoneInputComponent: boxSpots,
  SysDateComponent: boxSpots,
  SysTimeComponent: boxSpots,
  SysDateRangeComponent: boxSpots,
  SysRichTextComponent: boxSpots,
  SysSignatureComponent: boxSpots,
  SysMatrixComponent: (props) => [
    ...fieldSpots(props),
    { element: 'row', fontSize: 14 },
    { element: 'column', fontSize: 13 },
  ],
  SysCalendarComponent: boxSpots,
  SysDropdownInputComponent: boxSpots,
  SysTagsComponent: boxSpots,
  SysAddressComponent: boxSpots,
  SysRadioGroupComponent: choiceSpots,
  SysCheckboxListComponent: choiceSpots,
  SysFeedbackComponent: fieldSpots,
  SysCheckboxComponent: fieldSpots,
  SysConsentComponent: fieldSpots,
  SysDataConsentComponent: fieldSpots,
  SysFileUploadComponent: fieldSpots,
  SysRangeComponent: fieldSpots,
  SysListComponent: fieldSpots,
};

/** Of an author's stylesheet nothing is known, so only an element with a colour and a fill of its own is judged. */
function authoredSpots(look: NodeLook): TextSpot[] {
  const { styles, adaptiveStyles } = look.props;
  const entries = [styles, adaptiveStyles?.desktop, adaptiveStyles?.mobile].flatMap((list) => list ?? []);
  return [...new Set(entries.map((entry) => entry?.element))]
    .filter((element) => element !== 'host' && look.style(element, 'color') && look.background(element))
    .map((element) => ({ element }));
}

export const textSpots = (look: NodeLook): TextSpot[] =>
  Object.hasOwn(BUILT_INS, look.node.name) ? (BUILT_INS[look.node.name]?.(look.props) ?? []) : authoredSpots(look);
