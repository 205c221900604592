import type { Build } from '../build/types';
import { pickActions } from '../choices/nextOnPick';
import { defaultTrigger } from '../display/teaser';
import type { Trigger } from '../display/types';
import { clickActions, isSubmitAction, targetView } from '../document/actions';
import { fieldsOf } from '../document/fieldsOf';
import { ENVIRONMENTS } from '../document/hiddenOn';
import { resolveProps } from '../document/resolveProps';
import type { Environment, Layout, NodeProps, Warning, Widget, WidgetNode } from '../document/types';
import { walkNodes } from '../document/walk';
import { mapValues } from '../utils/mapValues';
import { own } from '../utils/objects';
import { codeOf } from './componentCode';
import { worded } from './worded';

/** Signs in an author's code that it sends, or changes the view, without an action that the document shows. */
const SENDS_BY_ITSELF =
  /SUBSCRIBE_CONTACT|["'`]REQUEST["'`]|\bgetFilteredData\b|\/submissions\b|\.click\(\)|\.submit\(/;
const MOVES_BY_ITSELF = /GO_TO_VIEW|\bshowView\b|\.click\(\)/;

/** Layouts that cover some of the page without being asked. A launcher only offers its button. */
const INTRUDING_LAYOUTS: Layout[] = ['DETACHED', 'FLOATING_BOX', 'FLOATING_BAR', 'CONTENT_LOCKER'];

interface ViewFlow {
  view: WidgetNode;
  nodes: WidgetNode[];
  sends: boolean;
  /** The indexes of the views that a visitor may see next. */
  next: number[];
}

/** The values of all props whose key starts with `viewIndex`, which is how any component names a view. */
const namedViews = (value: unknown): number[] =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, inner]: [string, unknown]) =>
        key.startsWith('viewIndex') && typeof inner === 'number' ? inner : namedViews(inner),
      )
    : [];

/** With a device, without what is hidden on it. */
function readFlow(
  { document: { views } }: Widget,
  build: Build,
  device?: Environment,
): { flows: ViewFlow[]; start: number[] } {
  const propsOf = (node: WidgetNode): NodeProps => resolveProps(node, own(build.components, node.name)?.manifest);

  /** A view whose conditions fail, or that the device hides, is passed over. */
  const landings = (index: number, step: number): number[] => {
    const view = views[index];
    if (!view) return [];
    const { conditions, hiddenOn } = propsOf(view);
    if (device && hiddenOn === device) return landings(index + step, step);
    return conditions?.length || (hiddenOn && !device) ? [index, ...landings(index + step, step)] : [index];
  };

  const flows = views.map((view, from): ViewFlow => {
    const nodes = [...walkNodes([view])]
      .filter(({ node, ancestors }) => !device || [...ancestors, node].every((one) => propsOf(one).hiddenOn !== device))
      .map(({ node }) => node);
    const props = nodes.map(propsOf);
    const actions = [...props.flatMap(clickActions), ...pickActions(props)];
    const authorsCode = [...new Set(nodes.map(({ name }) => name))]
      .filter((name) => own(build.components, name)?.builtIn === false)
      .map((name) => codeOf(name, build))
      .join('\n');
    const moves = actions
      .filter(({ type }) => type === 'GO_TO_VIEW')
      .map(({ params }) => targetView(views, from, params));
    const next = [
      ...moves.flatMap((to) => landings(to, to > from ? 1 : -1)),
      ...actions
        .filter(isSubmitAction)
        .flatMap(namedViews)
        .flatMap((to) => landings(to, 1)),
      ...props.flatMap((all) => namedViews({ ...all, handlers: undefined })).flatMap((to) => landings(to, 1)),
    ];
    return {
      view,
      nodes,
      sends: actions.some(isSubmitAction) || SENDS_BY_ITSELF.test(authorsCode),
      next: MOVES_BY_ITSELF.test(authorsCode) ? [...views.keys()] : next,
    };
  });
  return { flows, start: landings(0, 1) };
}

function reachedFrom(start: number[], flows: ViewFlow[]): ViewFlow[] {
  const reached = new Set(start);
  for (const index of reached) for (const next of flows[index]?.next ?? []) reached.add(next);
  return flows.filter((_, index) => reached.has(index));
}

const isAskedFor = ({ type }: Trigger): boolean => type === 'click' || type === 'manual';

function returnsOnEveryPage({ layout, display }: Widget): boolean {
  const { show = 'always', stopAfterSubmit = layout === 'CONTENT_LOCKER' } = display?.frequency ?? {};
  const opensUnasked = !(display?.triggers?.length ? display.triggers : [defaultTrigger({ layout, display })]).every(
    isAskedFor,
  );
  return INTRUDING_LAYOUTS.includes(layout) && opensUnasked && show === 'always' && !stopAfterSubmit;
}

/** Of the views that can send, those whose fields a device shows while it hides every button that sends them. */
function* hiddenButtonWarnings(
  widget: Widget,
  build: Build,
  flows: ViewFlow[],
  fields: WidgetNode[],
): Generator<Warning> {
  const canSend = (index: number, among: ViewFlow[]): boolean => reachedFrom([index], among).some(({ sends }) => sends);
  for (const device of ENVIRONMENTS) {
    const onDevice = readFlow(widget, build, device);
    for (const flow of reachedFrom(onDevice.start, onDevice.flows)) {
      const index = onDevice.flows.indexOf(flow);
      const field = fields.find((node) => flow.nodes.includes(node));
      if (!field || canSend(index, onDevice.flows) || !canSend(index, flows)) continue;
      const text =
        device === 'mobile'
          ? worded('Visitors can fill this in on mobile, but the button that sends it is hidden there.')
          : worded('Visitors can fill this in on desktop, but the button that sends it is hidden there.');
      yield { code: 'NO_WAY_TO_SEND', nodeId: field.id, ...text };
    }
  }
}

/** Follows a visitor through the views: answers that are never sent, views never seen, and a return after signing up. */
export function* flowWarnings(widget: Widget, build: Build): Generator<Warning> {
  const { flows, start } = readFlow(widget, build);
  const seen = reachedFrom(start, flows);
  const manifests = mapValues(build.components, ({ manifest }) => manifest);
  const sentFields = fieldsOf(widget, manifests).filter(({ props }) => props.control?.submit !== false);

  for (const [index, flow] of flows.entries()) {
    if (!seen.includes(flow)) {
      const text = worded('Visitors never see this view, because no button leads to it.');
      yield { code: 'UNREACHABLE_VIEW', nodeId: flow.view.id, ...text };
      continue;
    }
    const field = sentFields.find(({ node, ancestors }) => (ancestors[0] ?? node) === flow.view);
    if (field && !reachedFrom([index], flows).some(({ sends }) => sends)) {
      const text = worded('Visitors can fill this in, but no button sends it. Add one that submits the form.');
      yield { code: 'NO_WAY_TO_SEND', nodeId: field.node.id, ...text };
    }
  }

  yield* hiddenButtonWarnings(
    widget,
    build,
    flows,
    sentFields.map(({ node }) => node),
  );

  if (seen.some(({ sends }) => sends) && returnsOnEveryPage(widget)) {
    const text = worded('This widget comes back on every page, even after a visitor has signed up.');
    yield { code: 'RETURNS_AFTER_SIGN_UP', path: 'display,frequency,stopAfterSubmit', ...text };
  }
}
