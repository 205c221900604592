import type { Template, TemplateGoal } from '@claspo/common/api/types';
import { considerateRules } from '@claspo/common/display/considerateRules';
import type { DisplayRules } from '@claspo/common/display/types';
import type { Layout, Shared, Widget, WidgetNode } from '@claspo/common/document/types';
import { TEXT_CLASS, type Block } from './blocks';
import { color, type Styles } from './styles';

/** A template's own look, which a ready-made theme or the brand kit replaces. */
interface Look {
  accent: string;
  onAccent?: string;
  text: string;
  surface?: string;
  radius: number;
  /** The ids of the server's fonts, for headings and for the rest. */
  fonts: [heading: string, text: string];
  /** Over the usual styles of a heading. */
  title?: Styles;
}

interface Design {
  name: string;
  description: string;
  goal: TemplateGoal;
  layout: Layout;
  /** Over the considerate rules of the layout. */
  display?: DisplayRules;
  look: Look;
  startingPrizes?: Widget['startingPrizes'];
}

const SERIFS = ['lora', 'fraunces', 'playfair-display', 'roboto-slab'];
const fontFamily = (id: string): string => `ps-font-${id}, ${SERIFS.includes(id) ? 'serif' : 'sans-serif'}`;

/** What a look with a dark surface needs besides. */
const ON_DARK = { '--ps-border': '#8b93a5', '--ps-error': '#fca5a5' };

function sharedOf({ accent, onAccent, text, surface, radius, fonts, title }: Look): Shared {
  const textClass = (kind: keyof typeof TEXT_CLASS, name: string, styleAttributes: Styles) =>
    [TEXT_CLASS[kind], { id: TEXT_CLASS[kind], name, isHeader: kind === 'title', styleAttributes }] as const;
  const isDark = surface !== undefined && Number.parseInt(surface.slice(1, 3), 16) < 0x80;
  return {
    headerFontFamily: fontFamily(fonts[0]),
    textFontFamily: fontFamily(fonts[1]),
    cssVars: {
      '--ps-accent': accent,
      '--ps-on-accent': onAccent ?? '#ffffff',
      '--ps-text': text,
      '--ps-surface': surface ?? '#ffffff',
      '--ps-radius': `${radius}px`,
      ...(isDark && ON_DARK),
    },
    textClasses: Object.fromEntries([
      textClass('title', 'Heading', {
        fontSize: '28px',
        fontWeight: '700',
        lineHeight: '115%',
        textWrap: 'balance',
        ...title,
      }),
      textClass('body', 'Body', { fontSize: '16px', lineHeight: '150%', color: color.muted }),
      textClass('eyebrow', 'Eyebrow', {
        fontSize: '12px',
        fontWeight: '700',
        letterSpacing: '1.5px',
        textTransform: 'uppercase',
        color: color.accentText,
      }),
      textClass('note', 'Small print', { fontSize: '13px', lineHeight: '145%', color: color.muted }),
    ]),
  };
}

function withUniqueIds(views: Block[]): WidgetNode[] {
  const counts = new Map<string, number>();
  const number = ({ id, name, children, ...rest }: Block): WidgetNode => {
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    return { id: count > 1 ? `${id}-${count}` : id, name, version: '1.0.0', ...rest, children: children?.map(number) };
  };
  return views.map(number);
}

export function template(id: string, { look, display, ...about }: Design, ...views: Block[]): Template {
  const widget: Widget = {
    ...about,
    language: 'en',
    display: { ...considerateRules(about.layout), ...display },
    document: { shared: sharedOf(look), views: withUniqueIds(views) },
  };
  return { id, widget };
}
