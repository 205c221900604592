import { BARELY_READABLE, leastContrast, READABLE } from '@claspo/common/css/contrast';
import { readableColor } from '@claspo/common/css/readableColor';
import { getAtPath } from '@claspo/common/document/propPath';
import type { Environment, Widget } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { addressPath, isInStyles } from '@claspo/common/manifest/resolveModel';
import type { ContrastRule, Manifest } from '@claspo/common/manifest/types';
import { isRecord, own, toArray } from '@claspo/common/utils/objects';
import { produce } from 'immer';
import { setProp } from '../../commands/setProp';
import { formatColor, type Rgba } from '@claspo/common/css/color';
import { placeOf } from '../../state/nodeIndex';
import type { Command, EditorState, EditorStore } from '../../state/types';
import { NodeColors } from './NodeColors';

export const contrastRules = (manifest: Manifest | undefined): ContrastRule[] =>
  toArray(manifest?.autoContrast).filter((rule) => isRecord(rule?.slave) && addressPath(rule.slave).length > 0);

interface Subject {
  nodeId: string;
  rule: ContrastRule;
  environment: Environment;
}

interface Reading {
  colors: NodeColors;
  text?: Rgba;
  backgrounds: Rgba[];
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Nothing while the node is not there, or the rule's switch is off. */
function read(state: EditorState, { nodeId, rule, environment }: Subject): Reading | undefined {
  const place = placeOf(state.widget, nodeId);
  const colors = place && new NodeColors(state, place, environment);
  if (!colors || (rule.enabledPropPath && !getAtPath(colors.props, rule.enabledPropPath))) return undefined;
  return { colors, text: colors.text(rule.slave), backgrounds: colors.backgrounds(rule.master) };
}

/** The colour that a new node has, which is the author's choice and so comes before black and white. */
function defaultText(state: EditorState, { nodeId, rule, environment }: Subject): Rgba | undefined {
  const place = placeOf(state.widget, nodeId);
  return place && new NodeColors(state, { ...place, node: { ...place.node, props: {} } }, environment).text(rule.slave);
}

function correction(before: EditorState, after: EditorState, subject: Subject): Command | undefined {
  const [was, is] = [read(before, subject), read(after, subject)];
  if (!is?.text || !is.backgrounds.length) return undefined;
  const { colors, text, backgrounds } = is;
  const { slave } = subject.rule;
  const keepsBackground = isSame(was?.backgrounds, backgrounds);
  if (keepsBackground && isSame(was?.text, text)) return undefined;
  // A colour that the marketer has just picked for this background gets the benefit of the doubt.
  const needed = slave.dimmed || keepsBackground ? BARELY_READABLE : READABLE;
  const isReadable = (color: Rgba): boolean => leastContrast(color, backgrounds) >= needed;
  if (isReadable(text)) return undefined;
  const original = defaultText(after, subject);
  const color = original && isReadable(original) ? original : readableColor(backgrounds, !!slave.dimmed);
  return setProp(subject.nodeId, colors.pathOfText(slave), formatColor(color));
}

function* subjectsIn({ document }: Widget, { manifests }: EditorState): Generator<Subject> {
  for (const { node } of walkNodes(document.views)) {
    for (const rule of contrastRules(own(manifests, node.name))) {
      // Desktop comes first, since mobile may inherit its correction.
      yield { nodeId: node.id, rule, environment: 'desktop' };
      if (isInStyles(addressPath(rule.slave))) yield { nodeId: node.id, rule, environment: 'mobile' };
    }
  }
}

/** Applies the manifests' `autoContrast` to what a command made of the widget. Colours that it left alone stay. */
export function keepReadable({ state }: EditorStore, changed: Widget): Widget {
  if (changed.document === state.widget.document) return changed;
  let widget = changed;
  for (const subject of subjectsIn(changed, state)) {
    const command = correction(state, { ...state, widget }, subject);
    if (command) widget = produce(widget, (draft: Widget) => command.apply(draft, state.manifests));
  }
  return widget;
}
