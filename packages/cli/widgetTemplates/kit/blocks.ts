// What a template is laid out with. Each function makes one node, which `template` gives its id.
import type { Action, NodeProps } from '@claspo/common/document/types';
import { color, styleList, type Styles } from './styles';

export interface Block {
  /** Made unique within the widget. */
  id: string;
  name: string;
  label?: string;
  logoSlot?: 'start' | 'center';
  props: NodeProps;
  children?: Block[];
}

export interface BoxOptions extends Partial<Pick<Block, 'id' | 'label' | 'logoSlot'>> {
  style?: Styles;
  /** Only what differs on a phone. */
  mobile?: Styles;
  props?: NodeProps;
}

type ByElement = Record<string, Styles | undefined>;

export function styled(desktop: ByElement, mobile: ByElement = {}): NodeProps {
  const list = styleList(desktop);
  return { adaptiveStyles: list && { desktop: list }, mobileStyles: styleList(mobile) };
}

const holder =
  (name: string, defaultId: string) =>
  ({ id = defaultId, style, mobile, props, ...rest }: BoxOptions, ...children: Block[]): Block => ({
    id,
    name,
    ...rest,
    props: { ...props, ...styled({ host: style }, { host: mobile }) },
    children,
  });

export const box = holder('SysContainerComponent', 'box');
export const columns = holder('SysColumnsComponent', 'columns');

/** `share` is its part of the row's width. */
export const column = (share: number, options: BoxOptions, ...children: Block[]): Block =>
  holder('SysColumnComponent', 'column')({ ...options, props: { content: { size: share } } }, ...children);

export const row = (options: BoxOptions, ...children: Block[]): Block =>
  box({ id: 'row', ...options, style: { flexDirection: 'row', alignItems: 'center', ...options.style } }, ...children);

export const TEXT_CLASS = {
  title: 'cl-text-class-h1',
  body: 'cl-text-class-regular-text',
  eyebrow: 'cl-text-class-eyebrow',
  note: 'cl-text-class-note',
};

const textIn =
  (kind: keyof typeof TEXT_CLASS) =>
  (text: string, style?: Styles, mobile?: Styles): Block => ({
    id: kind === 'body' ? 'text' : kind,
    name: 'SysTextComponent',
    props: {
      content: { text, tag: kind === 'title' ? 'h2' : undefined },
      adaptiveStyles: { desktop: [{ element: 'text', classes: TEXT_CLASS[kind], styleAttributes: style }] },
      mobileStyles: styleList({ text: mobile }),
    },
  });

export const title = textIn('title');
export const body = textIn('body');
export const eyebrow = textIn('eyebrow');
export const note = textIn('note');

/** The size is the node's own, so a photo of any shape can take the drawing's place. */
export const picture = (url: string, style: Styles, mobile?: Styles): Block => ({
  id: 'picture',
  name: 'SysImageComponent',
  label: 'Picture',
  props: { control: { imageSource: { url } }, ...styled({ host: style }, { host: mobile }) },
});

export const emblem = (url: string, size: number, style?: Styles): Block => ({
  ...picture(url, { width: `${size}px`, height: `${size}px`, flexShrink: '0', ...style }),
  id: 'icon',
  label: 'Icon',
});

export const divider = (): Block => ({ id: 'divider', name: 'SysDividerComponent', props: { content: {} } });

export const promoCode = (code: string): Block => ({
  id: 'code',
  name: 'SysPromoCodeComponent',
  props: { content: { text: code } },
});

export const withProps = (block: Block, props: NodeProps): Block => ({ ...block, props: { ...block.props, ...props } });

export const subscribe = (viewIndexOnSuccess: number): Action => ({
  type: 'SUBSCRIBE_CONTACT',
  params: { viewIndexOnSuccess },
});
export const request = (viewIndexOnSuccess: number): Action => ({ type: 'REQUEST', params: { viewIndexOnSuccess } });
export const goNext: Action = { type: 'GO_TO_VIEW', params: { direction: 'next' } };
export const goBack: Action = { type: 'GO_TO_VIEW', params: { direction: 'back' } };
export const skip: Action = { type: 'GO_TO_VIEW', params: { direction: 'next', skipValidation: true } };
export const close: Action = { type: 'CLOSE_WIDGET' };
export const openShop: Action = { type: 'OPEN_LINK', params: { url: '/' } };

interface ButtonOptions {
  id?: string;
  variant?: 'outline' | 'link';
  style?: Styles;
  host?: Styles;
}

export const button = (text: string, action: Action, { id, variant, style, host }: ButtonOptions = {}): Block => ({
  id: id ?? (action.params?.viewIndexOnSuccess ? 'send' : 'button'),
  name: 'SysButtonComponent',
  props: {
    content: { text, variant },
    handlers: [{ type: 'CLICK', actions: [action] }],
    ...styled({ host, button: style }),
  },
});

/** The lesser choice under a view's main button. */
export const quietButton = (text: string, action: Action): Block =>
  button(text, action, {
    id: 'decline',
    variant: 'link',
    style: { color: color.muted, fontSize: '14px' },
    host: { minHeight: '32px', marginTop: '-4px' },
  });

/** The styles of a button that stands on the accent. */
export const inverted: Styles = { background: color.onAccent, color: color.accent };
