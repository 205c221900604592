// How each kind of component is made low enough for a bar.
import type { WidgetNode } from '@claspo/common/document/types';
import { own } from '@claspo/common/utils/objects';
import { textOf } from '@popsmith/ui/textOf';
import { nameOf } from '../state/fields';
import { stylesOf } from '../state/stylesOf';
import { flex, NO_MARGIN, NO_SIZE, padding } from './css';
import type { Css, Restyler } from './Restyler';

/** As wide as its content, and no room around it. */
export const ITEM: Css = { ...NO_SIZE, ...NO_MARGIN, ...flex(0, 'auto') };

const SCALE = 'SysFeedbackComponent';
/** Those that have several boxes side by side. */
const WIDE_FIELDS = { SysPhoneInputComponent: '260px', SysDateComponent: '280px', SysCalendarComponent: '280px' };
/** These have options, and are one box all the same. */
const MENUS = ['SysDropdownInputComponent', 'SysTagsComponent'];

/** Imported components repeat their host's size on the element inside it. */
function fillHost(look: Restyler, node: WidgetNode, element: string): void {
  const { width, minWidth } = stylesOf(node, look.manifests, element);
  if (width ?? minWidth) look.style(node, element, { width: '100%', minWidth: null });
}

export function asBarText(look: Restyler, node: WidgetNode, isHeading: boolean): void {
  const size = parseFloat(textOf(stylesOf(node, look.manifests, 'text').fontSize));
  const isSmall = size < 14 || JSON.stringify(node.props ?? {}).includes('eyebrow');
  const font: Css = isHeading ? { fontSize: '18px', letterSpacing: '0px' } : { fontSize: isSmall ? '11px' : '14px' };
  look.style(node, 'host', { ...ITEM, maxWidth: '440px' }, { maxWidth: null, ...flex(1, '100%') });
  look.style(node, 'text', { ...font, lineHeight: '125%', textAlign: 'start' }, { textAlign: 'center' });
}

const isTick = (look: Restyler, node: WidgetNode): boolean => /^(CHECKBOX|CONSENT)$/.test(look.typeOf(node));

const isChoice = (look: Restyler, node: WidgetNode): boolean =>
  !!look.get(node, 'control,options') && !MENUS.includes(node.name);

/** A field that is one box below its label. */
export const isBoxField = (look: Restyler, node: WidgetNode): boolean =>
  !!nameOf(node, look.manifests) &&
  !node.children &&
  node.name !== SCALE &&
  !isTick(look, node) &&
  !isChoice(look, node);

export function asBarField(look: Restyler, node: WidgetNode): void {
  if (isBoxField(look, node)) {
    const wide = own(WIDE_FIELDS, node.name);
    look.style(node, 'host', { ...ITEM, width: wide ?? '190px' }, { width: 'auto', ...flex(4, wide ?? '130px') });
    fillHost(look, node, 'input');
    look.style(node, 'label', { fontSize: '12px', marginBottom: '2px' });
  } else {
    const size: Css =
      look.get(node, 'control,scale') === 'nps'
        ? { width: '400px' }
        : { maxWidth: isTick(look, node) ? '260px' : null };
    look.style(node, 'host', { ...ITEM, ...size }, { width: 'auto', maxWidth: null, ...flex(1, '100%') });
    look.style(node, 'label', { fontSize: '13px' });
  }
  if (isChoice(look, node) && node.name.startsWith('Sys')) look.set(node, { 'content,layout': 'row' });
  if (look.get(node, 'content,rows')) look.set(node, { 'content,rows': 1 });
}

export function asBarPiece(look: Restyler, node: WidgetNode): void {
  const type = look.typeOf(node);
  const isLink = look.get(node, 'content,variant') === 'link';
  look.style(node, 'host', ITEM, type === 'BUTTON' && !isLink ? flex(1, 'auto') : {});
  if (type === 'BUTTON') look.style(node, 'button', { ...padding(8, isLink ? 4 : 14), fontSize: '15px' });
  if (type === 'BUTTON') fillHost(look, node, 'button');
  if (type === 'DIVIDER') look.set(node, { 'content,upright': true });
  if (node.name === 'SysVideoComponent') look.style(node, 'host', { width: '200px' });
  if (node.name === 'SysPromoCodeComponent') look.style(node, 'text', { fontSize: '16px' });
  if (node.name === 'SysCountdownTimerComponent') {
    look.style(node, 'tile', { ...padding(4, 2), width: '54px', flexBasis: '54px' });
    look.style(node, 'digits', { fontSize: '17px' });
    look.style(node, 'unit', { fontSize: '10px' });
  }
}
