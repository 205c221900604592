import {
  BUILT_IN_CONTROLS,
  CONTEXT_MENU_CONTROLS,
  FLOATING_CONTROLS,
  type PaneControlModel,
  type PaneModel,
} from '@claspo/common/manifest/controls';
import { resolveControls, type Resolved } from '@claspo/common/manifest/resolveModel';
import type { Manifest } from '@claspo/common/manifest/types';
import { join } from 'node:path';
import type { BuildResult } from '../build/buildProject';
import { filesBelow, readText } from '../support/files';
import { didYouMean } from '../support/findings';
import { matchesIn, type Remark, type Subject } from './Subject';

export type Control = Resolved<PaneControlModel>;

export const inBothEnvironments = (model: unknown): Control[] =>
  (['desktop', 'mobile'] as const).flatMap((environment) => resolveControls(model as PaneModel, environment));

export function paneControls({ propertyPaneModel, i18nPropertyPaneModel }: Manifest): Control[] {
  const models = [propertyPaneModel, i18nPropertyPaneModel].flatMap((pane) =>
    !pane || 'length' in pane ? [pane] : [pane.content, pane.general],
  );
  return models.flatMap(inBothEnvironments);
}

const withNested = (controls: Control[]): Control[] =>
  controls.flatMap((control) => [
    control,
    ...(control.name === 'LIST' || control.name === 'OBJECT'
      ? withNested(inBothEnvironments(control.params?.fields))
      : []),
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

export function* checkControls(subject: Subject): Generator<Remark> {
  const { manifest, result } = subject;
  const places: [string, Control[], readonly string[]][] = [
    ['The property pane', withNested(paneControls(manifest)), knownPaneControls(result)],
    ['floatingControlsModel', inBothEnvironments(manifest.floatingControlsModel), FLOATING_CONTROLS],
    ['contextMenuModel', inBothEnvironments(manifest.contextMenuModel), CONTEXT_MENU_CONTROLS],
  ];
  for (const [place, controls, known] of places) {
    for (const name of new Set(controls.map((control) => String(control.name)))) {
      if (known.includes(name)) continue;
      yield {
        ...subject.placeOf(name),
        cause: `${place} has no control "${name}".`,
        fix: didYouMean(name, known) ?? '',
      };
    }
  }
}
