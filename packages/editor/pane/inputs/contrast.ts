import { readOn } from '@claspo/common/contrast/Ground';
import { judgeNode, judgeTree, type JudgedText } from '@claspo/common/contrast/judgeTexts';
import { NodeLook } from '@claspo/common/contrast/NodeLook';
import { formatColor } from '@claspo/common/css/color';
import { nearestReadable } from '@claspo/common/css/readableColor';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { placeOf } from '../../state/nodeIndex';
import { shownProps } from '../../state/shownProps';
import type { EditorState } from '../../state/types';
import { themeColors } from '../css/themeColors';
import type { ControlContext } from '../types';
import { readColor } from './ColorPicker';

type Context = Pick<ControlContext, 'watch' | 'nodeId' | 'environment'>;

/** The theme's colours to offer in place of a faint one, the likeliest first. */
const REPLACEMENTS = ['--ps-text', '--ps-on-accent', '--ps-surface'];

function lookOf(state: EditorState, { nodeId, environment }: Context): NodeLook | undefined {
  const place = nodeId === undefined ? undefined : placeOf(state.widget, nodeId);
  const { shared } = state.widget.document;
  return place && NodeLook.at(place, { shared, environment, propsOf: (node) => shownProps(state, node) });
}

/** How the text of one of the node's elements reads on what is behind it. */
export const judgedText = (
  context: Context,
  element: string | undefined,
  kind: JudgedText['kind'],
): JudgedText | undefined =>
  context.watch((state) => {
    const look = lookOf(state, context);
    return look && judgeNode(look).find((text) => text.element === element && text.kind === kind);
  });

/** Says that a colour is hard to read, and offers one that is not. */
export function contrastNote(context: Context, text: JudgedText | undefined, setColor: (css: string) => void): unknown {
  if (text?.verdict !== 'poor') return nothing;
  const { color, ground, needed } = text;
  const themed = context.watch(themeColors).find((entry) => {
    const read = REPLACEMENTS.includes(entry.name) && readColor(entry.color);
    return read && readOn(read, ground, needed).verdict === 'readable';
  });
  const nearest = nearestReadable(color, ground.colors, needed);
  const isNearestReadable = readOn(nearest, ground, needed).verdict === 'readable';
  const better = themed ? `var(${themed.name})` : isNearestReadable && formatColor(nearest);
  const ratio = Math.floor(text.ratio * 10) / 10;
  return html`<p class="notice warning contrast">
    <span>${t('Hard to read here: the contrast is {ratio} and should be {needed}.', { ratio, needed })}</span>
    ${better ? html`<button class="link" @click=${() => setColor(better)}>${t('Make it readable')}</button>` : nothing}
  </p>`;
}

const verdicts = new WeakMap<object, { key: string; isPoor: boolean }>();

/** Says when a text is hard to read on the background of one of the node's elements. */
export function backgroundNote(context: Context, element: string | undefined): unknown {
  const hasPoorText = context.watch((state) => {
    // A view holds every text, and this runs at each change of the editor's state.
    const key = [context.nodeId, context.environment, element].join();
    const known = verdicts.get(state.widget);
    if (known?.key === key) return known.isPoor;
    const look = lookOf(state, context);
    const texts =
      look && (element === 'host' ? judgeTree(look) : judgeNode(look).filter((text) => text.element === element));
    const isPoor = !!texts?.some(({ verdict }) => verdict === 'poor');
    verdicts.set(state.widget, { key, isPoor });
    return isPoor;
  });
  return hasPoorText
    ? html`<p class="notice warning">${t('Some text is hard to read on this background.')}</p>`
    : nothing;
}
