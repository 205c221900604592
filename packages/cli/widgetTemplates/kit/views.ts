// The shapes of view that several templates share.
import {
  body,
  box,
  button,
  close,
  column,
  columns,
  emblem,
  picture,
  title,
  type Block,
  type BoxOptions,
} from './blocks';
import { icon } from './icons';
import { centred, color, corners, gradient, padding, type Styles } from './styles';

interface ViewOptions extends BoxOptions {
  width?: number;
}

const FORM = { id: 'form', label: 'Form' };

/** A plain view, with the logo first. */
export const card = ({ width = 420, style, mobile, ...options }: ViewOptions, ...children: Block[]): Block =>
  box(
    {
      ...FORM,
      logoSlot: 'start',
      ...options,
      style: { width: `${width}px`, gap: '14px', ...padding(30), ...style },
      mobile: { ...padding(24, 20), ...mobile },
    },
    ...children,
  );

interface SplitOptions extends ViewOptions {
  drawing: string;
  side?: 'left' | 'right';
  /** The picture's height on a phone. A long form needs a low one, to keep its button on the screen. */
  strip?: number;
}

/** A picture beside the content. On a phone it is a strip above. */
export function split(
  { drawing, side = 'left', width = 740, strip = 160, ...options }: SplitOptions,
  ...children: Block[]
): Block {
  const pictureColumn = column(
    5,
    { id: 'picture-side', style: padding(0) },
    picture(drawing, { height: '240px', flexGrow: '1' }, { height: `${strip}px` }),
  );
  const content = column(
    6,
    {
      id: 'content',
      logoSlot: 'start',
      style: { gap: '14px', justifyContent: 'center', minHeight: '420px', ...padding(40, 36) },
      mobile: { gap: '12px', minHeight: null, ...padding(22, 20) },
    },
    ...children,
  );
  // The picture stays first, which puts it on top on a phone.
  const style = { width: `${width}px`, ...(side === 'right' && { flexDirection: 'row-reverse' }), ...options.style };
  return columns({ ...FORM, ...options, style }, pictureColumn, content);
}

interface PosterOptions extends ViewOptions {
  /** What runs from edge to edge above the content. */
  top: Block;
  /** The room around the content. */
  inset?: number;
}

export const poster = (
  { top, width = 440, inset = 28, logoSlot = 'center', ...options }: PosterOptions,
  ...children: Block[]
): Block =>
  box(
    { ...FORM, ...options, style: { width: `${width}px`, gap: '0px', overflow: 'hidden', ...padding(0) } },
    top,
    box(
      { id: 'content', logoSlot, style: { gap: '12px', ...padding(inset - 4, inset, inset) }, mobile: padding(20) },
      ...children,
    ),
  );

/** One line across the page. Its sides leave room for the close button. */
export const bar = ({ style, mobile, ...options }: BoxOptions, ...children: Block[]): Block =>
  box(
    {
      id: 'bar',
      label: 'Bar',
      ...options,
      style: {
        flexDirection: 'row',
        justifyContent: 'center',
        alignItems: 'center',
        gap: '16px',
        ...padding(10, 56),
        ...style,
      },
      mobile: { gap: '10px', paddingLeft: '16px', paddingRight: '46px', ...mobile },
    },
    ...children,
  );

export const softly: Styles = { background: gradient(180, color.tint, color.surface) };

interface Ending extends ViewOptions {
  heading: string;
  text: string;
  emblemUrl?: string;
}

/** What a visitor sees after sending. */
export const thanks = ({ heading, text, emblemUrl = icon('tick'), ...options }: Ending, ...children: Block[]): Block =>
  card(
    {
      id: 'thanks',
      label: 'Thank you',
      logoSlot: undefined,
      ...options,
      style: { ...softly, ...padding(36, 30), ...options.style },
    },
    emblem(emblemUrl, 64, { marginLeft: 'auto', marginRight: 'auto' }),
    title(heading, { ...centred, fontSize: '26px' }),
    body(text, centred),
    ...children,
  );

export const done = (text = 'Done'): Block => button(text, close, { id: 'done' });

/** A bar that is filled up to this step. */
export const progress = (step: number, steps: number): Block =>
  box(
    { id: 'progress', label: 'Progress', style: { height: '6px', background: color.tintStrong, ...corners('3px') } },
    box({
      id: 'progress-done',
      style: {
        width: `${Math.round((step / steps) * 100)}%`,
        height: '6px',
        background: color.accent,
        ...corners('3px'),
      },
    }),
  );
