import { getAtPath } from '@claspo/common/document/propPath';
import type { ElementStyles, Environment, NodeProps } from '@claspo/common/document/types';
import type { PlacedNode } from '@claspo/common/document/walk';
import type { Address } from '@claspo/common/manifest/controls';
import { addressPath, isInStyles } from '@claspo/common/manifest/resolveModel';
import { isRecord, own } from '@claspo/common/utils/objects';
import { textOf } from '@popsmith/ui/textOf';
import type { Rgba } from '../../pane/css/color';
import { splitCss } from '../../pane/css/split';
import { themeColors } from '../../pane/css/themeColors';
import { readColor } from '../../pane/inputs/ColorPicker';
import { shownProps } from '../../state/shownProps';
import type { EditorState } from '../../state/types';
import { over, WHITE } from './readableColor';

/** One style of one element, in whichever list holds it. */
interface StylePlace {
  element: string;
  attributes: string;
  key: string;
}

const HOST_BACKGROUND: Address = { element: 'host' };

/** Nothing for an address outside the style lists. The list and the environment that it names do not matter. */
function stylePlace(path: string[], defaultKey: string): StylePlace | undefined {
  if (!isInStyles(path)) return undefined;
  const at = path.findIndex((segment) => String(segment).startsWith('[element='));
  const [entry = '[element=host]', attributes = 'styleAttributes', key = defaultKey] = at < 0 ? [] : path.slice(at);
  return { element: entry.slice('[element='.length, -1), attributes, key };
}

/** The colours of a node in one environment, as the document has them. The canvas would be a step behind. */
export class NodeColors {
  readonly props: NodeProps;

  constructor(
    private state: EditorState,
    private place: PlacedNode,
    private environment: Environment,
  ) {
    this.props = shownProps(state, place.node);
  }

  /** Where a new text colour has to go in order to show. */
  pathOfText(address: Address): string[] {
    const path = addressPath(address);
    const style = stylePlace(path, 'color');
    if (!style) return isRecord(getAtPath(this.props, path)) ? [...path, 'color'] : path;
    const inList = [`[element=${style.element}]`, style.attributes, style.key];
    const [shared, adaptive] = [
      ['styles', ...inList],
      ['adaptiveStyles', this.environment, ...inList],
    ];
    const isShared =
      this.environment === 'desktop' && !getAtPath(this.props, adaptive) && getAtPath(this.props, shared);
    return isShared ? shared : adaptive;
  }

  /** The element's own colour, else its text class's, else the theme's. */
  text(address: Address): Rgba | undefined {
    const style = stylePlace(addressPath(address), 'color');
    const css = style
      ? this.#stored(style) || this.#ofTextClass(style)
      : textOf(getAtPath(this.props, this.pathOfText(address)));
    return this.read(css || 'var(--ps-text)');
  }

  /** The opaque colours that show at a background, with all that lies behind it. None where it is an image. */
  backgrounds(address: Address = HOST_BACKGROUND): Rgba[] {
    const path = addressPath(address);
    const style = stylePlace(path, 'background');
    const css = style
      ? this.#background(style)
      : textOf(getAtPath(this.props, [...path, 'background']) ?? getAtPath(this.props, path));
    if (css.includes('url(')) return [];
    const stops = splitCss(/gradient\((.*)\)/.exec(css)?.[1] ?? css, ',').flatMap((stop) => splitCss(stop, ' '));
    const colors = stops.flatMap((stop) => this.read(stop) ?? []);
    if (colors.length && colors.every(({ alpha }) => alpha === 1)) return colors;
    const behind = style?.element === 'host' ? this.#behindHost() : this.backgrounds();
    return colors.length ? colors.flatMap((color) => behind.map((back) => over(color, back))) : behind;
  }

  read(css: string): Rgba | undefined {
    const themed = themeColors(this.state).find(({ name }) => css === `var(${name})`);
    return readColor(themed?.color ?? css);
  }

  #behindHost(): Rgba[] {
    const { ancestors } = this.place;
    const node = ancestors.at(-1);
    if (node)
      return new NodeColors(
        this.state,
        { ...this.place, node, ancestors: ancestors.slice(0, -1) },
        this.environment,
      ).backgrounds();
    return [over(this.read('var(--ps-surface)') ?? WHITE, WHITE)];
  }

  /** The entries of the element, the uppermost first. */
  #entries(element: string): ElementStyles[] {
    const lists = [this.props.adaptiveStyles?.[this.environment], this.props.styles];
    return lists.flatMap((list) => (getAtPath(list, [`[element=${element}]`]) as ElementStyles | undefined) ?? []);
  }

  #stored({ element, attributes, key }: StylePlace): string {
    return textOf(
      this.#entries(element)
        .map((entry) => getAtPath(entry, [attributes, key]))
        .find(Boolean),
    );
  }

  #background(style: StylePlace): string {
    const keys = /^background(Color)?$/.test(style.key)
      ? ['backgroundImage', 'background', 'backgroundColor']
      : [style.key];
    return keys.map((key) => this.#stored({ ...style, key })).find((css) => css && css !== 'none') ?? '';
  }

  #ofTextClass({ element, attributes, key }: StylePlace): string {
    const { textClasses } = this.state.widget.document.shared;
    const names = this.#entries(element).flatMap(({ classes }) => textOf(classes).split(/\s+/).reverse());
    return textOf(names.map((name) => getAtPath(own(textClasses, name), [attributes, key])).find(Boolean));
  }
}
