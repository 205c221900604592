import { formatColor, parseColor } from '@claspo/common/css/color';
import { entriesOf } from '@claspo/common/document/mobileStyles';
import type { ElementStyles, Shared, WidgetNode } from '@claspo/common/document/types';
import { THEME_DEFAULTS } from '@claspo/common/theme/palette';
import { isRecord, own } from '@claspo/common/utils/objects';
import { writeProp } from '../commands/writeProp';
import { nodesOfType } from '../state/roles';
import { stylesOf } from '../state/stylesOf';
import type { EditorState } from '../state/types';

/** The styles of a button that belong to a widget's look, and not to the button's place in it. */
const LOOK = /^(color|background.*|border.*(Color|Radius)|boxShadow|fontFamily)$/;

const entriesIn = ({ props }: WidgetNode): ElementStyles[] =>
  [props?.styles, props?.adaptiveStyles?.desktop, props?.adaptiveStyles?.mobile, props?.mobileStyles].flatMap(
    entriesOf,
  );

const attributesIn = (entry: ElementStyles): Record<string, unknown>[] =>
  Object.entries(entry).flatMap(([key, value]) => (/styleAttributes$/i.test(key) && isRecord(value) ? [value] : []));

function colorOf(css: string): string | undefined {
  const color = parseColor(css);
  return color && formatColor(color);
}

/** A value that came from the other widget's theme, as this widget's theme has it. Undefined leaves it to the theme. */
function themed(key: string, css: string, from: Shared, to: Shared): string | undefined {
  if (key === 'fontFamily') return css === from.textFontFamily || css === from.headerFontFamily ? undefined : css;
  // Variables that only the other widget defines would leave the style with no value.
  const known = css.replace(/var\((--(?!ps-)[\w-]+)\)/g, (use, name: string) =>
    own(to.cssVars, name) ? use : (own(from.cssVars, name) ?? use),
  );
  const color = /color|background/i.test(key) ? colorOf(known) : undefined;
  const isFitting = (name: string): boolean => (key === 'color' ? name !== '--ps-surface' : name !== '--ps-on-accent');
  const name = Object.keys(THEME_DEFAULTS).find(
    (candidate) => color && isFitting(candidate) && colorOf(from.cssVars?.[candidate] ?? '') === color,
  );
  return name ? `var(${name})` : known;
}

/** A text class that this widget lacks gives way to one of its kind, or else to its own styles. */
function localClasses(entry: ElementStyles, from: Shared, to: Shared): void {
  if (typeof entry.classes !== 'string') return;
  const names = entry.classes.split(/\s+/).flatMap((id) => {
    const textClass = own(from.textClasses, id);
    if (!textClass || own(to.textClasses, id)) return id;
    const heading = textClass.isHeader && Object.entries(to.textClasses ?? {}).find(([, other]) => other.isHeader);
    if (heading) return heading[0];
    entry.styleAttributes = { ...textClass.styleAttributes, color: undefined, ...entry.styleAttributes };
    return [];
  });
  entry.classes = names.join(' ');
}

/** Turns what a node has from another widget's theme into the same of this widget's. */
export function retheme(node: WidgetNode, from: Shared, to: Shared): void {
  for (const entry of entriesIn(node)) {
    localClasses(entry, from, to);
    for (const attributes of attributesIn(entry)) {
      for (const [key, css] of Object.entries(attributes))
        if (typeof css === 'string') attributes[key] = themed(key, css, from, to);
    }
  }
}

/** A button gives up its colours, corners and font for those of this widget's buttons, or of the theme. */
export function dressButton(button: WidgetNode, { widget, manifests }: EditorState): void {
  for (const attributes of entriesIn(button).flatMap(attributesIn)) {
    for (const key of Object.keys(attributes)) if (LOOK.test(key)) Reflect.deleteProperty(attributes, key);
  }
  const variantOf = ({ props }: WidgetNode): unknown => props?.content?.variant ?? 'solid';
  const model = widget.document.views
    .flatMap((view) => nodesOfType(view, 'BUTTON', manifests))
    .find((other) => other.name === button.name && variantOf(other) === variantOf(button));
  for (const [key, value] of Object.entries(model ? stylesOf(model, manifests, 'button') : {})) {
    const path = ['styles', '[element=button]', 'styleAttributes', key];
    if (LOOK.test(key)) writeProp(button, own(manifests, button.name), path, value);
  }
}
