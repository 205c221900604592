import type { Build } from '../build/types';
import { judgeTexts, type JudgedText } from '../contrast/judgeTexts';
import { over, type Rgba } from '../css/color';
import { BARELY_READABLE, contrast, READABLE } from '../css/contrast';
import { teaserOf } from '../display/teaser';
import type { LauncherLook, Shared, Warning, Widget } from '../document/types';
import { paletteOf } from '../theme/palette';
import { readThemedColor } from '../theme/readColor';
import { mapValues } from '../utils/mapValues';
import { own } from '../utils/objects';
import { worded } from './worded';

/** By a picture's address: its darker and its lighter colours. */
export type PictureColors = Record<string, Rgba[]>;

const SUBJECTS = {
  label: 'The label',
  description: 'The description',
  error: 'The error message',
  input: 'What a visitor types',
  button: 'The button’s text',
};

function subjectOf({ kind, element }: JudgedText): string {
  if (kind === 'placeholder') return 'The placeholder';
  return kind === 'link' ? 'The link' : (own(SUBJECTS, element) ?? 'The text');
}

function hardToRead(subject: string, where: string, exactRatio: number, needed: number): Warning {
  // Rounding up would show 4.49 as the 4.5 that it fails to reach.
  const ratio = Math.floor(exactRatio * 10) / 10;
  return {
    code: 'POOR_CONTRAST',
    // Other languages get one sentence for all kinds of text, which spares them agreeing it with each subject.
    ...worded('A text here is hard to read: its contrast is {ratio} to 1, and should be at least {needed}', {
      ratio,
      needed,
    }),
    message: `${subject} is hard to read${where}: its contrast is ${ratio} to 1, and should be at least ${needed}`,
  };
}

/** That of a launcher or a teaser. One that lets the page show through cannot be judged. */
function buttonContrast({ color, background }: Pick<LauncherLook, 'color' | 'background'>, shared: Shared): number {
  const [ink, ground] = [color || 'var(--ps-on-accent)', background || 'var(--ps-accent)'].map((css) =>
    readThemedColor(String(css), paletteOf(shared.cssVars)),
  );
  return ink && ground && ground.alpha >= 1 ? contrast(over(ink, ground), ground) : Infinity;
}

function* buttonWarnings(widget: Widget): Generator<Warning> {
  const { shared } = widget.document;
  const teaser = teaserOf(widget);
  if (teaser) {
    const ratio = buttonContrast(teaser, shared);
    if (ratio < READABLE) yield { ...hardToRead('The teaser', '', ratio, READABLE), path: 'display,teaser,color' };
  }
  if (widget.layout !== 'LAUNCHER') return;
  const launcher = shared.launcher ?? {};
  const ratio = buttonContrast(launcher, shared);
  const needed = launcher.icon && launcher.iconOnly ? BARELY_READABLE : READABLE;
  if (ratio < needed)
    yield { ...hardToRead('The launcher', '', ratio, needed), path: 'document,shared,launcher,color' };
}

/** One warning a node, about its worst text. */
export function* contrastWarnings(widget: Widget, build: Build, pictureColors: PictureColors = {}): Generator<Warning> {
  const manifests = mapValues(build.components, ({ manifest }) => manifest);
  const poor = judgeTexts(widget, manifests, (url) => own(pictureColors, url)).filter(
    ({ verdict }) => verdict === 'poor',
  );
  for (const nodeId of new Set(poor.map((text) => text.nodeId))) {
    const texts = poor.filter((text) => text.nodeId === nodeId);
    const worst = texts.reduce((a, b) => (b.ratio < a.ratio ? b : a));
    const isEverywhere = texts.some(({ environment }) => environment !== worst.environment);
    const where = isEverywhere ? '' : ` on ${worst.environment}`;
    yield {
      ...hardToRead(subjectOf(worst), where, worst.ratio, worst.needed),
      nodeId,
      path: `adaptiveStyles,${worst.environment},[element=${worst.element}],styleAttributes,color`,
    };
  }
  yield* buttonWarnings(widget);
}
