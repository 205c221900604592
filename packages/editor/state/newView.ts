import type { Action, NodeProps, WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import type { Manifests } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { COLUMN, COLUMNS, CONTAINER } from './columns';
import { createNode } from './createNode';
import { headingOf, isPicture, nodesOfType } from './roles';
import { currentView, isContainer } from './slots';
import type { EditorState } from './types';

const TEXT = 'SysTextComponent';
const BUTTON = 'SysButtonComponent';

/** A new node that looks like `model`, where there is one of the same component. */
function like(name: string, model: WidgetNode | undefined, props: NodeProps, manifests: Manifests): WidgetNode[] {
  if (!own(manifests, name)) return [];
  const looks = model?.name === name ? model : undefined;
  const { styles, adaptiveStyles, mobileStyles } = looks?.props ?? {};
  const plain: NodeProps = { styles, adaptiveStyles, mobileStyles, ...props };
  // With its styles it takes along what they were before the layout changed.
  return [{ ...createNode({ name, props: plain }, manifests), ...(!!looks?.reshaped && { reshaped: looks.reshaped }) }];
}

/** A heading, a line of text and a button, in the look of the view's own. */
function starters(view: WidgetNode, { widget, manifests }: EditorState): WidgetNode[] {
  const texts = nodesOfType(view, 'TEXT', manifests);
  const heading = headingOf(view, manifests);
  const body = heading && texts[texts.indexOf(heading) + 1];
  const button = nodesOfType(view, 'BUTTON', manifests).find(
    ({ props }) => (props?.content?.variant ?? 'solid') === 'solid',
  );
  // A widget in the page has nothing to close.
  const isInPage = widget.layout === 'BUILT_IN';
  const action: Action = isInPage ? { type: 'GO_TO_VIEW', params: { direction: 'back' } } : { type: 'CLOSE_WIDGET' };
  const press: NodeProps = {
    content: { text: isInPage ? t('Back') : t('Close') },
    handlers: [{ type: 'CLICK', actions: [action] }],
  };
  return [
    ...like(TEXT, heading, { content: { text: t('Your heading'), tag: 'h2' } }, manifests),
    ...like(TEXT, body, { content: { text: t('Say what happens next.') } }, manifests),
    ...like(BUTTON, button, press, manifests),
  ];
}

/** The ids of the plain containers from the view down to the one that holds its heading and its button. */
function wayToContent(view: WidgetNode, manifests: Manifests): string[] {
  const marks = [headingOf(view, manifests), nodesOfType(view, 'BUTTON', manifests)[0]];
  const [first = [], ...others] = [...walkNodes([view])]
    .filter(({ node }) => marks.includes(node))
    .map(({ ancestors }) => ancestors);
  const common = first.filter((ancestor) => others.every((line) => line.includes(ancestor)));
  const end = common.findIndex(({ name }) => ![CONTAINER, COLUMNS, COLUMN].includes(name));
  return common.slice(0, end < 0 ? undefined : end).map(({ id }) => id);
}

/**
 * A container's look, with `content` at the end of the way. Pictures beside the way stay, and so do the columns of a
 * row, without their content.
 */
function refilled(node: WidgetNode, content: WidgetNode[], way: string[], manifests: Manifests): WidgetNode {
  const { id, name, version, reshaped, children = [] } = node;
  const frame = { id, name, version, reshaped, props: { ...node.props, conditions: undefined, handlers: undefined } };
  const keepsAll = !!own(manifests, name)?.allowedChildren;
  const weight = (child: WidgetNode): number => (isPicture(child, manifests) ? -1 : (child.children?.length ?? 0));
  const fullest = keepsAll ? children.toSorted((a, b) => weight(b) - weight(a))[0] : undefined;
  const next = children.find((child) => way.includes(child.id)) ?? fullest;
  if (!next) return { ...frame, children: content };

  const kept = children.flatMap((child) => {
    if (child === next) return refilled(child, content, way, manifests);
    if (isPicture(child, manifests) && !/"(handlers|conditions)":\[[^\]]/.test(JSON.stringify(child))) return child;
    return keepsAll ? refilled(child, [], [], manifests) : [];
  });
  return { ...frame, children: kept };
}

/** It has the size, background and padding of the open view, and something to start from. Its ids are not new yet. */
export function newView(state: EditorState): WidgetNode {
  const { manifests } = state;
  const open = currentView(state);
  const view = open && isContainer(open, manifests) ? open : createNode({ name: CONTAINER }, manifests);
  return refilled(view, starters(view, state), wayToContent(view, manifests), manifests);
}
