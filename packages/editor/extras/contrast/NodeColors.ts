import { NodeLook } from '@claspo/common/contrast/NodeLook';
import type { Rgba } from '@claspo/common/css/color';
import { contrast } from '@claspo/common/css/contrast';
import { getAtPath } from '@claspo/common/document/propPath';
import type { Environment, NodeProps } from '@claspo/common/document/types';
import type { PlacedNode } from '@claspo/common/document/walk';
import type { Address } from '@claspo/common/manifest/controls';
import { addressPath, isInStyles } from '@claspo/common/manifest/resolveModel';
import { isRecord } from '@claspo/common/utils/objects';
import { textOf } from '@popsmith/ui/textOf';
import { shownProps } from '../../state/shownProps';
import type { EditorState } from '../../state/types';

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

/** The colours at the addresses that a manifest's `autoContrast` names. */
export class NodeColors {
  readonly props: NodeProps;
  #look: NodeLook;

  constructor(
    state: EditorState,
    place: PlacedNode,
    private environment: Environment,
  ) {
    const { shared } = state.widget.document;
    this.#look = NodeLook.at(place, { shared, environment, propsOf: (node) => shownProps(state, node) });
    this.props = this.#look.props;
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
      ? this.#look.style(style.element, style.key, style.attributes)
      : textOf(getAtPath(this.props, this.pathOfText(address)));
    return this.#look.read(css || 'var(--ps-text)');
  }

  /** The opaque colours that show at a background, with all that lies behind it. None where that is not known. */
  backgrounds(address: Address = HOST_BACKGROUND): Rgba[] {
    const look = this.#look;
    const path = addressPath(address);
    const style = stylePlace(path, 'background');
    let css = textOf(getAtPath(this.props, [...path, 'background']) ?? getAtPath(this.props, path));
    if (style) {
      css = /^background(Color)?$/.test(style.key)
        ? look.background(style.element, style.attributes)
        : look.style(style.element, style.key, style.attributes);
    }
    const isHost = style?.element === 'host' && css === look.background('host');
    const { colors, isCertain } = isHost ? look.ground : look.paint(css, look.ground);
    // Under a fill that is nearly opaque, it hardly matters what else is there.
    return isCertain || colors.every((a) => colors.every((b) => contrast(a, b) < 2)) ? colors : [];
  }
}
