import { closest } from 'fastest-levenshtein';
import { checkDisplay } from '../display/checkDisplay';
import { pathsWithParts } from '../document/answerParts';
import { fieldsOf, type Field } from '../document/fieldsOf';
import { resolveProps } from '../document/resolveProps';
import type { NodeProps, Problem, Widget, WidgetNode } from '../document/types';
import { walkNodes } from '../document/walk';
import type { Manifests } from '../manifest/types';
import { own } from '../utils/objects';
import { FORMATS } from '../validation/formats';
import { answerProblems } from './answerProblems';
import { checkLeadSettings } from './checkLeadSettings';
import { conditionProblems, cycleProblems } from './conditionProblems';
import { checkboxProblems, countryProblems, optionProblems, readOnlyProblems, shapeProblems } from './fieldProblems';
import { mailProblems } from './mailProblems';
import { handlerProblems, hiddenOnProblems, styleProblems, validationProblems } from './propProblems';
import { sourceProblems } from './sourceProblems';

export interface PublishContext {
  manifests: Manifests;
  /** Whether the component's own `validationMap` has this name. */
  validatorNames?(componentName: string, name: string): boolean;
  /** The names in claspo.config.js. */
  validators: string[];
  conditions: string[];
}

/** The search for the nearest name reads no more of a name than this, since its time grows with the length. */
const LONGEST_COMPARED_NAME = 100;

function notBuiltMessage(name: string, builtNames: string[]): string {
  const message = `The component "${name}" is not built.`;
  if (!builtNames.length) return message;
  const nearest = closest(name.slice(0, LONGEST_COMPARED_NAME), builtNames);
  return `${message} The nearest name is "${nearest}". A renamed component needs its old name in formerNames.`;
}

function* nameProblems(fields: Field[], isConditional: (field: Field) => boolean): Generator<Problem> {
  const first = new Map<string, Field>();
  for (const field of fields) {
    const at = { nodeId: field.node.id, path: 'control,name' };
    const twin = first.get(field.path);
    if (!twin) first.set(field.path, field);
    // Branches that exclude each other may ask for the same thing.
    else if (!isConditional(field) || !isConditional(twin))
      yield { ...at, message: `Two fields are named "${field.name}", so one answer would be lost` };
    if (/^(__proto__|constructor|prototype)$|\.(\*|\d+)\./.test(field.name))
      yield { ...at, message: `A field cannot be named "${field.name}"` };
  }
}

/** Everything that keeps a widget from being published. It expects the structure that `readWidget` has checked. */
export function checkWidget(widget: Widget, context: PublishContext): Problem[] {
  const { manifests } = context;
  const { views } = widget.document;
  if (!views.length) return [{ message: 'The widget has no view' }];

  const fields = fieldsOf(widget, manifests);
  const fieldPaths = new Set(fields.flatMap(({ path, parts }) => pathsWithParts(path, parts)));
  const resolved = new Map<WidgetNode, NodeProps>();
  const problems: Problem[] = [];

  for (const { node } of walkNodes(views)) {
    const manifest = own(manifests, node.name);
    const props = resolveProps(node, manifest);
    resolved.set(node, props);
    if (node.id === 'shared')
      problems.push({ nodeId: node.id, message: 'The id "shared" is kept for the widget’s own texts' });
    if (!manifest) problems.push({ nodeId: node.id, message: notBuiltMessage(node.name, Object.keys(manifests)) });
    const isKnownValidator = (name: string): boolean =>
      !manifest ||
      !!own(FORMATS, name.toUpperCase()) ||
      context.validators.includes(name) ||
      !!context.validatorNames?.(node.name, name);
    const control = props.control ?? {};
    const ruleProblems = [...validationProblems(control, isKnownValidator, manifest)];
    const found = [
      ...shapeProblems(props, resolveProps({ ...node, props: {} }, manifest)),
      ...styleProblems(props),
      ...hiddenOnProblems(props),
      ...handlerProblems(props, views),
      ...optionProblems(control),
      ...(manifest?.componentType === 'CHECKBOX' ? checkboxProblems(control) : []),
      ...answerProblems(control, manifest),
      ...ruleProblems,
      ...(ruleProblems.length ? [] : readOnlyProblems(control, widget.language)),
      ...countryProblems(control),
      ...[...conditionProblems(props.conditions, fieldPaths, context.conditions)].map((message) => ({
        path: 'conditions',
        message,
      })),
    ];
    problems.push(...found.map((problem) => ({ nodeId: node.id, ...problem })));
  }

  const conditionsOf = (node: WidgetNode): unknown[] | undefined => resolved.get(node)?.conditions;
  const isConditional = ({ node, ancestors }: Field): boolean =>
    [...ancestors, node].some((gated) => conditionsOf(gated)?.length || resolved.get(gated)?.hiddenOn);
  return [
    ...problems,
    ...nameProblems(fields, isConditional),
    ...sourceProblems(fields),
    ...cycleProblems(fields, conditionsOf),
    ...checkDisplay(widget.display),
    ...checkLeadSettings(widget.leads),
    ...mailProblems(widget, manifests),
  ];
}
