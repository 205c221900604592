/** A stretch of formatted text, with what the tags around it say. */
export interface TextRun {
  color?: string;
  background?: string;
  fontSize?: string;
}

const TOKEN = /<(\/?)([a-z][a-z\d]*)([^<>]*)>|[^<]+/gi;
const HAS_NO_END = /^(br|hr|img|wbr)$/i;
const LINK_COLOR = 'var(--ps-link, var(--ps-accent))';

function declared(attributes: string, property: string): string | undefined {
  return new RegExp(`(?:style=["']|;)\\s*${property}\\s*:\\s*([^;"']+)`, 'i').exec(attributes)?.[1]?.trim();
}

/** The differently styled stretches of a text that are not blank. This only informs a warning, and cleans nothing. */
export function textRuns(markup: string): TextRun[] {
  const open: TextRun[] = [];
  const runs = new Map<string, TextRun>();
  for (const [token, closes, tag, attributes = ''] of markup.matchAll(TOKEN)) {
    const outer = open.at(-1) ?? {};
    if (!tag) {
      if (token.replaceAll('&nbsp;', '').trim()) runs.set(JSON.stringify(outer), outer);
    } else if (closes) {
      open.pop();
    } else if (!HAS_NO_END.test(tag)) {
      const color = declared(attributes, 'color') ?? (tag.toLowerCase() === 'a' ? LINK_COLOR : undefined);
      open.push({
        color: color && color !== 'inherit' ? color : outer.color,
        background: declared(attributes, 'background(?:-color)?') ?? outer.background,
        fontSize: declared(attributes, 'font-size') ?? outer.fontSize,
      });
    }
  }
  return [...runs.values()];
}

export const isLink = ({ color }: TextRun): boolean => color === LINK_COLOR;
