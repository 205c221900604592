import { entriesOf } from '@claspo/common/document/mobileStyles';
import type { Action, NodeProps, WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { presetTranslations } from '@claspo/common/i18n/presetTranslations';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { textOf } from '@popsmith/ui/textOf';
import { COLUMN, COLUMNS, CONTAINER } from './columns';
import { createNode } from './createNode';
import { headingOf, isPicture, nodesOfType } from './roles';
import { currentView, isContainer } from './slots';
import { stylesOf } from './stylesOf';
import type { EditorState } from './types';

const TEXT = 'SysTextComponent';
const BUTTON = 'SysButtonComponent';
/** In pixels. */
const LARGEST_FONT = 36;
/** Containers that only lay out, unlike tabs or a list. */
const PLAIN = [CONTAINER, COLUMNS, COLUMN];

/** A new node that looks like `model`, where there is one of the same component. */
function like(name: string, model: WidgetNode | undefined, props: NodeProps, manifests: Manifests): WidgetNode[] {
  if (!own(manifests, name)) return [];
  const looks = model?.name === name ? model : undefined;
  const { styles, adaptiveStyles, mobileStyles } = looks?.props ?? {};
  const plain: NodeProps = { styles, adaptiveStyles, mobileStyles, ...props };
  const node = { ...createNode({ name, props: plain }, manifests), i18n: presetTranslations(props.content) };
  // With its styles it takes along what they were before the layout changed.
  return [{ ...node, ...(!!looks?.reshaped && { reshaped: looks.reshaped }) }];
}

/** A size that was chosen for one short word, such as "Sale", would break longer ones. */
function tameFontSize({ props }: WidgetNode): void {
  const lists = [props?.styles, props?.adaptiveStyles?.desktop, props?.adaptiveStyles?.mobile, props?.mobileStyles];
  for (const { styleAttributes = {} } of lists.flatMap(entriesOf)) {
    if (parseFloat(textOf(styleAttributes?.fontSize)) > LARGEST_FONT) styleAttributes.fontSize = `${LARGEST_FONT}px`;
  }
}

/** New content, and the node of the open view whose place it takes. */
interface Starter {
  model?: WidgetNode;
  nodes: WidgetNode[];
}

/** A heading with a line below it, in the look of the view's own. */
function startingTexts(view: WidgetNode, manifests: Manifests): Starter {
  const heading = headingOf(view, manifests);
  const siblings = [...walkNodes([view])].find(({ node }) => node === heading)?.ancestors.at(-1)?.children ?? [];
  const body = siblings.slice(siblings.findIndex((node) => node === heading) + 1).find(({ name }) => name === TEXT);
  // With no text to take after, the heading's colour is the one that is known to read on this background.
  const color = !body && heading && stylesOf(heading, manifests, 'text').color;
  const colored = color ? { styles: [{ element: 'text', styleAttributes: { color } }] } : {};
  const nodes = [
    ...like(TEXT, heading, { content: { text: 'Your heading', tag: 'h2' } }, manifests),
    ...like(TEXT, body, { content: { text: 'Say what happens next.' }, ...colored }, manifests),
  ];
  nodes.forEach(tameFontSize);
  return { model: heading, nodes };
}

function startingButton(view: WidgetNode, { widget, manifests }: EditorState): Starter {
  const buttons = nodesOfType(view, 'BUTTON', manifests);
  const model = buttons.find(({ props }) => (props?.content?.variant ?? 'solid') === 'solid');
  // A widget in the page has nothing to close.
  const isInPage = widget.layout === 'BUILT_IN';
  const action: Action = isInPage ? { type: 'GO_TO_VIEW', params: { direction: 'back' } } : { type: 'CLOSE_WIDGET' };
  const content = { text: isInPage ? 'Back' : 'Close' };
  return {
    model,
    nodes: like(BUTTON, model, { content, handlers: [{ type: 'CLICK', actions: [action] }] }, manifests),
  };
}

const holds = (node: WidgetNode, inner: WidgetNode | undefined): boolean =>
  node === inner || !!node.children?.some((child) => holds(child, inner));

/**
 * A container's look, with each starter where its model stands, so on the background that it was coloured for.
 * Pictures beside the containers on the way stay, and so do the columns of a row.
 */
function refilled(node: WidgetNode, starters: Starter[], manifests: Manifests): WidgetNode {
  const { id, name, version, reshaped, children = [] } = node;
  const frame = { id, name, version, reshaped, props: { ...node.props, conditions: undefined, handlers: undefined } };
  const keepsAll = !!own(manifests, name)?.allowedChildren;
  const weight = (child: WidgetNode): number => (isPicture(child, manifests) ? -1 : (child.children?.length ?? 0));
  const fullest = keepsAll ? children.toSorted((a, b) => weight(b) - weight(a))[0] : undefined;
  const homeOf = ({ model }: Starter): WidgetNode | undefined =>
    children.find((child) => holds(child, model)) ?? fullest;
  const leadsOn = (child: WidgetNode | undefined): boolean => !!child && (keepsAll || PLAIN.includes(child.name));
  const keepsPictures = starters.every((starter) => leadsOn(homeOf(starter)));

  const kept = children.flatMap((child) => {
    const inside = starters.filter((starter) => homeOf(starter) === child);
    if (inside.length)
      return leadsOn(child) ? refilled(child, inside, manifests) : inside.flatMap(({ nodes }) => nodes);
    const isIdle = !/"(handlers|conditions)":\[[^\]]/.test(JSON.stringify(child));
    if (keepsPictures && isPicture(child, manifests) && isIdle) return child;
    return keepsAll ? refilled(child, [], manifests) : [];
  });
  return { ...frame, children: [...kept, ...starters.flatMap((starter) => (homeOf(starter) ? [] : starter.nodes))] };
}

/** It has the size, background and padding of the open view, and something to start from. Its ids are not new yet. */
export function newView(state: EditorState): WidgetNode {
  const { manifests } = state;
  const open = currentView(state);
  const view = open && isContainer(open, manifests) ? open : createNode({ name: CONTAINER }, manifests);
  const [texts, button] = [startingTexts(view, manifests), startingButton(view, state)];
  // One that has no model goes with the other, and so does a button that would come before the heading.
  const order = [...walkNodes([view])].map(({ node }): WidgetNode | undefined => node);
  if (order.indexOf(button.model) < order.indexOf(texts.model)) button.model = undefined;
  const starters = [texts, button].map(({ model = texts.model ?? button.model, nodes }) => ({ model, nodes }));
  return refilled(view, starters, manifests);
}
