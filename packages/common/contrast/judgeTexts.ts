import type { Rgba } from '../css/color';
import { BARELY_READABLE, READABLE } from '../css/contrast';
import { resolveProps } from '../document/resolveProps';
import type { Environment, Widget } from '../document/types';
import type { Manifests } from '../manifest/types';
import { own } from '../utils/objects';
import { readOn, type Ground, type Reading } from './Ground';
import { NodeLook, type Scene } from './NodeLook';
import { isLink, textRuns, type TextRun } from './textRuns';
import { textSpots, type TextSpot } from './textSpots';

export interface JudgedText extends Reading {
  nodeId: string;
  environment: Environment;
  /** The `cl-element` that holds the text, or `error` for a field's message. */
  element: string;
  /** `formatted` is a stretch with a colour or a fill of its own. */
  kind: 'text' | 'placeholder' | 'link' | 'formatted';
  color: Rgba;
  ground: Ground;
  /** 4.5, or 3 for large text and placeholders. */
  needed: number;
}

/** From these sizes in pixels on, WCAG counts text as large. */
const LARGE = 24;
const LARGE_WHEN_BOLD = 18.66;
const BASE_SIZE = 16;

function inPixels(size: string): number | undefined {
  const [, amount, unit] = /^([\d.]+)(px|r?em|pt)?$/.exec(size) ?? [];
  const perUnit = own({ px: 1, pt: 4 / 3, em: BASE_SIZE, rem: BASE_SIZE }, unit ?? 'px') ?? 1;
  return amount ? Number(amount) * perUnit : undefined;
}

function neededFor(look: NodeLook, spot: TextSpot, run: TextRun): number {
  const { element, fontSize, isBold, isPlaceholder } = spot;
  const size =
    inPixels(run.fontSize ?? look.style(element, 'fontSize')) ??
    fontSize ??
    inPixels(look.inherited('fontSize')) ??
    BASE_SIZE;
  const weight = look.style(element, 'fontWeight');
  const bold = weight ? weight === 'bold' || Number(weight) >= 700 : isBold;
  return isPlaceholder || size >= (bold ? LARGE_WHEN_BOLD : LARGE) ? BARELY_READABLE : READABLE;
}

function colorOf(look: NodeLook, { element, within, color, isPlaceholder }: TextSpot, run: TextRun): Rgba | undefined {
  const candidates = [
    isLink(run) && look.scene.shared.linkParams?.color,
    run.color,
    isPlaceholder && look.style(element, 'color', 'placeholderStyleAttributes'),
    look.style(element, 'color') || color,
    within && look.style(within.element, 'color'),
    look.inherited('color'),
  ];
  return look.read(candidates.find((css) => css && !/^(inherit|currentcolor)$/i.test(css)) || 'var(--ps-text)');
}

function kindOf(spot: TextSpot, run: TextRun): JudgedText['kind'] {
  if (spot.isPlaceholder) return 'placeholder';
  if (isLink(run)) return 'link';
  return run.color || run.background ? 'formatted' : 'text';
}

function judgeSpot(look: NodeLook, spot: TextSpot): JudgedText[] {
  let behind = look.ground;
  for (const box of spot.within ? [spot.within, spot] : [spot]) {
    const background = look.background(box.element, 'styleAttributes', box.background);
    behind = look.paint(background, behind, look.opacity(box.element));
  }
  const runs = typeof spot.markup === 'string' ? textRuns(spot.markup) : [{}];
  return runs.flatMap((run) => {
    const ink = colorOf(look, spot, run);
    if (!ink) return [];
    const color = { ...ink, alpha: ink.alpha * (spot.opacity ?? 1) * look.opacity(spot.element) };
    const ground = look.paint(run.background ?? '', behind);
    const needed = neededFor(look, spot, run);
    const place = { nodeId: look.node.id, environment: look.scene.environment, element: spot.element };
    return { ...place, kind: kindOf(spot, run), color, ground, needed, ...readOn(color, ground, needed) };
  });
}

/** Each text of one node, against what is behind it. */
export const judgeNode = (look: NodeLook): JudgedText[] => textSpots(look).flatMap((spot) => judgeSpot(look, spot));

/** The same for a node and all that it holds, unless it is hidden on this device. */
export function judgeTree(look: NodeLook): JudgedText[] {
  const { node, scene } = look;
  if (look.props.hiddenOn === scene.environment) return [];
  return [...judgeNode(look), ...(node.children ?? []).flatMap((child) => judgeTree(new NodeLook(child, scene, look)))];
}

/**
 * Each text of a widget, on desktop and on mobile, against what is really behind it. On a picture the verdict is
 * `unknown`, unless a scrim or the picture's known colours settle it.
 */
export function judgeTexts(
  { document: { shared, views } }: Pick<Widget, 'document'>,
  manifests: Manifests,
  pictureColors?: Scene['pictureColors'],
): JudgedText[] {
  const propsOf: Scene['propsOf'] = (node) => resolveProps(node, own(manifests, node.name));
  return (['desktop', 'mobile'] as const).flatMap((environment) =>
    views.flatMap((view) => judgeTree(new NodeLook(view, { shared, environment, propsOf, pictureColors }))),
  );
}
