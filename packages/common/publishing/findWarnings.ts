import type { Build } from '../build/types';
import { resolveProps } from '../document/resolveProps';
import type { Warning, Widget } from '../document/types';
import { walkNodes } from '../document/walk';
import { own, toArray } from '../utils/objects';
import { FORMATS } from '../validation/formats';
import { codeOf } from './componentCode';
import { contrastWarnings, type PictureColors } from './contrastWarnings';
import { faultyFieldWarnings } from './faultyFields';
import { flowWarnings } from './flowWarnings';
import { teaserWarnings } from './teaserWarnings';
import { prizeWarnings } from './prizeWarnings';
import { translationWarnings } from './translationWarnings';
import { excerptOf, unreadProps } from './unreadProps';

/** Looks at a widget that has passed `checkWidget`. */
type WarningCheck = (widget: Widget, build: Build, pictureColors?: PictureColors) => Iterable<Warning>;

function* unreadPropWarnings(widget: Widget, build: Build): Generator<Warning> {
  const namedRules = Object.values(build.validators).map(({ code }) => code);
  const codes = new Map<string, string>();
  for (const { node, ancestors } of walkNodes(widget.document.views)) {
    const manifest = own(build.components, node.name)?.manifest;
    if (!manifest) continue;
    const readers = [node, ...ancestors.slice(-1)].map(({ name }) => name);
    const code = codes.get(readers.join()) ?? [...readers.map((name) => codeOf(name, build)), ...namedRules].join('\n');
    codes.set(readers.join(), code);
    for (const { path, value } of unreadProps(node, manifest, code)) {
      yield {
        code: 'UNREAD_PROP',
        nodeId: node.id,
        path: path.join(),
        message: `${node.name} does not read ${path.join('.')}, so “${excerptOf(value)}” has no effect`,
      };
    }
  }
}

/** A name that is not known for sure has passed only because the component may compute it. */
function* unconfirmedValidators(widget: Widget, build: Build): Generator<Warning> {
  for (const { node } of walkNodes(widget.document.views)) {
    const component = own(build.components, node.name);
    if (!component || component.computesValidators === false) continue;
    for (const name of toArray(resolveProps(node, component.manifest).control?.validation?.validator)) {
      const isKnown =
        component.validatorNames.includes(name) || own(build.validators, name) || own(FORMATS, name.toUpperCase());
      if (!name || isKnown) continue;
      yield {
        code: 'UNCONFIRMED_VALIDATOR',
        nodeId: node.id,
        path: 'control,validation,validator',
        message: `${node.name} picks its validators as it runs, so try in the preview that "${name}" checks anything`,
      };
    }
  }
}

/** A new kind of warning is a function in this list. `worded` lets the editor say it in its own language. */
const CHECKS: WarningCheck[] = [
  flowWarnings,
  teaserWarnings,
  prizeWarnings,
  translationWarnings,
  contrastWarnings,
  faultyFieldWarnings,
  unconfirmedValidators,
  unreadPropWarnings,
];

/** What deserves a look in a widget that can be published. */
export const findWarnings = (widget: Widget, build: Build, pictureColors?: PictureColors): Warning[] =>
  CHECKS.flatMap((check) => [...check(widget, build, pictureColors)]);
