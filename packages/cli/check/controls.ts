import {
  BUILT_IN_CONTROLS,
  CONTEXT_MENU_CONTROLS,
  FLOATING_CONTROLS,
  isAmong,
  VALUE_CONTROLS,
  type PaneControlModel,
  type PaneModel,
} from '@claspo/common/manifest/controls';
import { controlsIn, resolveControls, type Resolved } from '@claspo/common/manifest/resolveModel';
import { resolvePane } from '@claspo/common/manifest/resolvePane';
import type { Manifest } from '@claspo/common/manifest/types';
import { join } from 'node:path';
import type { BuildResult } from '../build/buildProject';
import { compileCondition, displayConditionsOf } from '../source/displayConditions';
import { filesBelow, readText } from '../support/files';
import { didYouMean, messageOf } from '../support/findings';
import { matchesIn, type Remark, type Subject } from './Subject';

export type Control = Resolved<PaneControlModel>;

const ENVIRONMENTS = ['desktop', 'mobile'] as const;

/** Claspo's editor has these and ours has not. A manifest that names one is not mistaken, and the rest of it works. */
const LACKING = ['PRIZE_SETTINGS', 'ROTATION'];

export const inBothEnvironments = (model: unknown): Control[] =>
  ENVIRONMENTS.flatMap((environment) => resolveControls(model as PaneModel, environment));

export function paneControls(manifest: Manifest): Control[] {
  return [manifest.propertyPaneModel, manifest.i18nPropertyPaneModel, manifest.floatingPanelModel].flatMap((pane) =>
    ENVIRONMENTS.flatMap((environment) => controlsIn(resolvePane(pane, manifest, environment))),
  );
}

const hasFields = (control: Control): control is Control & { name: 'LIST' | 'OBJECT' } =>
  control.name === 'LIST' || control.name === 'OBJECT';

const withNested = (controls: Control[]): Control[] =>
  controls.flatMap((control) => [
    control,
    ...(hasFields(control) ? withNested(inBothEnvironments(control.params?.fields)) : []),
  ]);

const registered = new WeakMap<BuildResult, string[]>();

/** Ours, and those that a `<Name>.editor.ts` or the project's pages register. Any component may use any of them. */
function knownPaneControls(result: BuildResult): string[] {
  let names = registered.get(result);
  if (!names) {
    const pages = join(result.project.root, 'quickstart/frontend/src');
    const sources = [
      ...result.components.flatMap(({ editorCode, source }) =>
        editorCode && source.editorFile ? [editorCode, readText(source.editorFile)] : [],
      ),
      ...filesBelow(pages)
        .filter((file) => /\.[jt]s$/.test(file))
        .map((file) => readText(join(pages, file))),
    ];
    const own = matchesIn(sources.join('\n'), /registerControl(?:<[^]*?>)?\(\s*['"`]([^'"`]+)/g);
    names = [...BUILT_IN_CONTROLS, ...own];
    registered.set(result, names);
  }
  return names;
}

function* checkControlNames(subject: Subject): Generator<Remark> {
  const { manifest, result } = subject;
  const places: [string, Control[], readonly string[]][] = [
    ['The property pane', withNested(paneControls(manifest)), knownPaneControls(result)],
    ['floatingControlsModel', inBothEnvironments(manifest.floatingControlsModel), FLOATING_CONTROLS],
    ['contextMenuModel', inBothEnvironments(manifest.contextMenuModel), CONTEXT_MENU_CONTROLS],
  ];
  for (const [place, controls, known] of places) {
    for (const name of new Set(controls.map((control) => String(control.name)))) {
      if (known.includes(name)) continue;
      const remark = { ...subject.placeOf(name), cause: `${place} has no control "${name}".` };
      yield LACKING.includes(name)
        ? {
            ...remark,
            severity: 'warning',
            fix: 'It is one of Claspo’s that Popsmith lacks. Its props keep their defaults.',
          }
        : { ...remark, fix: didYouMean(name, known) ?? '' };
    }
  }
}

function* checkAddresses(subject: Subject): Generator<Remark> {
  const { manifest } = subject;
  const controls = [...paneControls(manifest), ...inBothEnvironments(manifest.floatingControlsModel)];
  const lost = controls.filter(
    (control) => isAmong(VALUE_CONTROLS, control) && !hasFields(control) && !control.path.length,
  );
  for (const name of new Set(lost.map((control) => control.name))) {
    yield {
      ...subject.placeOf(name),
      cause: `A ${name} control does not say which prop it edits.`,
      fix: "Give it a propPath, such as ['content', 'title'].",
    };
  }
}

function* checkDisplayConditions(subject: Subject): Generator<Remark> {
  for (const body of displayConditionsOf(subject.manifest)) {
    try {
      compileCondition(body);
    } catch (error) {
      yield {
        ...subject.placeOf(body),
        cause: `The displayCondition "${body}" does not parse: ${messageOf(error)}.`,
        fix: 'Write the body of a function, such as "return sdk.component.getProps().content.isOpen".',
      };
    }
  }
}

export function* checkControls(subject: Subject): Generator<Remark> {
  yield* checkControlNames(subject);
  yield* checkAddresses(subject);
  yield* checkDisplayConditions(subject);
}
