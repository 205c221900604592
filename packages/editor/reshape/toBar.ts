import type { WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { own } from '@claspo/common/utils/objects';
import { textOf } from '@popsmith/ui/textOf';
import { COLUMN, COLUMNS, CONTAINER } from '../state/columns';
import { createNode } from '../state/createNode';
import { nameOf } from '../state/fields';
import { isLocked } from '../state/locks';
import { headingOf, isPicture } from '../state/roles';
import { hasBackground, stylesOf } from '../state/stylesOf';
import { asBarField, asBarPiece, asBarText, isBoxField, ITEM } from './barItems';
import { corners, flex, NO_MARGIN, NO_SIZE, padding } from './css';
import type { Css, Restyler } from './Restyler';

const ROW: Css = { flexDirection: 'row', flexWrap: 'wrap', justifyContent: 'center', alignItems: 'center' };
/** In pixels. */
const THUMBNAIL = 48;

interface Bar {
  look: Restyler;
  heading?: WidgetNode;
  hasFields: boolean;
}

function hideOnPhone({ look }: Bar, node: WidgetNode): void {
  if (!node.props?.hiddenOn) look.set(node, { hiddenOn: 'mobile' });
}

function asThumbnail(look: Restyler, node: WidgetNode): void {
  // An icon, or a line such as one that shows progress, stays as small as it is.
  const [width, height] = ['width', 'height'].map((key) => {
    const css = textOf(stylesOf(node, look.manifests)[key]);
    return Math.min(/^[\d.]+px$/.test(css) ? parseFloat(css) : THUMBNAIL, THUMBNAIL);
  });
  const size = { width: `${width}px`, height: `${height}px`, flexShrink: '0' };
  look.style(node, 'host', { ...ITEM, ...padding(0, 0), ...size, ...(node.name === COLUMN && corners('8px')) });
  if (look.typeOf(node) === 'IMAGE') look.style(node, 'image', corners('8px'));
  if (node.props?.floating) look.set(node, { floating: false });
  if (node.children && node.children.length > 1) look.style(node, 'host', { flexDirection: 'row', width: 'auto' });
  // What is inside a line is its filled part.
  if (height === THUMBNAIL) for (const child of node.children ?? []) asThumbnail(look, child);
}

function asItem(bar: Bar, node: WidgetNode): void {
  const { look } = bar;
  const type = look.typeOf(node);
  look.note(node);
  if (isPicture(node, look.manifests)) {
    asThumbnail(look, node);
    if (!node.props?.handlers?.length) hideOnPhone(bar, node);
  } else if ([CONTAINER, COLUMNS, COLUMN].includes(node.name)) {
    const inset = hasBackground(node, look.manifests) ? padding(6, 12) : padding(0, 0);
    look.style(node, 'host', { ...ITEM, ...inset }, flex(1, node.children?.length === 1 ? '120px' : '100%'));
    asRow(bar, node);
  } else if (type === 'TEXT') asBarText(look, node, node === bar.heading);
  else if (nameOf(node, look.manifests) && !node.children) asBarField(look, node);
  else asBarPiece(look, node);
  if (type === 'DIVIDER' || type === 'SPACER') hideOnPhone(bar, node);
}

/** Puts each run of two or more that `belong` into a container of its own, which `arrange` styles. */
function wrapRuns(
  look: Restyler,
  nodes: WidgetNode[],
  belongs: (node: WidgetNode) => boolean,
  arrange: (wrapper: WidgetNode, run: WidgetNode[]) => void,
): WidgetNode[] {
  const joins = (node: WidgetNode | undefined): boolean => !!node && belongs(node) && !isLocked(node, 'move');
  const runs: WidgetNode[][] = [];
  for (const node of nodes) {
    if (joins(node) && joins(runs.at(-1)?.[0])) runs.at(-1)?.push(node);
    else runs.push([node]);
  }
  return runs.flatMap((run) => {
    if (run.length < 2 || !own(look.manifests, CONTAINER)) return run;
    const wrapper = { ...createNode({ name: CONTAINER }, look.manifests), children: run };
    look.note(wrapper).isWrapper = true;
    arrange(wrapper, run);
    return wrapper;
  });
}

/** A heading keeps its lines above and below it. Beside a form, a phone has room for the heading alone. */
function stackTexts(bar: Bar, stack: WidgetNode, texts: WidgetNode[]): void {
  const { look, heading, hasFields } = bar;
  look.style(
    stack,
    'host',
    { gap: '2px', ...flex(1, '240px'), maxWidth: 'max-content' },
    { ...flex(1, '100%'), maxWidth: null },
  );
  for (const text of texts) {
    look.style(text, 'host', flex(0, 'auto'));
    const hasLink = /<a\b/.test(textOf(text.props?.content?.text));
    if (hasFields && heading && texts.includes(heading) && text !== heading && !hasLink) hideOnPhone(bar, text);
  }
}

/** Fields and their button wrap together. The fields hang from the top, so that an error moves none of them. */
function lineUpForm(look: Restyler, row: WidgetNode, items: WidgetNode[]): void {
  look.style(row, 'host', { ...ROW, alignItems: 'flex-start', gap: '8px' }, flex(1, '100%'));
  for (const item of items) if (look.typeOf(item) === 'BUTTON') look.style(item, 'host', { alignSelf: 'flex-end' });
}

function asRow(bar: Bar, node: WidgetNode): void {
  const { look } = bar;
  const { children = [] } = node;
  // A thumbnail stays beside the one box that holds the rest.
  const staysInLine = children.filter((child) => !isPicture(child, look.manifests)).length === 1;
  const gaps = { rowGap: '8px', columnGap: '16px' };
  look.style(node, 'host', { ...ROW, ...gaps, ...(staysInLine && { flexWrap: 'nowrap' }) }, { columnGap: '8px' });
  if (node.name === COLUMNS) look.set(node, { isResponsive: false });
  for (const child of children) asItem(bar, child);
  if (node.name === COLUMNS || !children.length) return;

  const isText = (child: WidgetNode): boolean => look.typeOf(child) === 'TEXT';
  const isForm = (child: WidgetNode): boolean => look.typeOf(child) === 'BUTTON' || isBoxField(look, child);
  const stacked = wrapRuns(look, children, isText, (stack, texts) => stackTexts(bar, stack, texts));
  node.children = wrapRuns(look, stacked, isForm, (row, items) => lineUpForm(look, row, items));
}

/** Lays a view out as a low row that wraps. Pictures become thumbnails, which phones go without. */
export function toBar(view: WidgetNode, look: Restyler): void {
  if (view.name !== CONTAINER && view.name !== COLUMNS) return;
  const hasFields = [...walkNodes([view])].some(({ node }) => nameOf(node, look.manifests));
  // The padding at the sides is the close button's room.
  const frame = { ...NO_SIZE, ...NO_MARGIN, ...corners('0px'), ...padding(10, 48), width: '100%' };
  look.style(view, 'host', frame, { paddingLeft: '12px', paddingRight: '44px' });
  asRow({ look, hasFields, heading: headingOf(view, look.manifests) }, view);
}
