import type { NodeTemplate } from '@claspo/common/manifest/types';
import { mayComputeValidator } from '@claspo/common/publishing/validatorNames';
import { own } from '@claspo/common/utils/objects';
import { FORMATS } from '@claspo/common/validation/formats';
import type { BuildResult } from '../build/buildProject';
import { builtInComponents } from '../project/findComponents';
import { findPanelFile } from '../project/panelFile';
import { readText } from '../support/files';
import { didYouMean } from '../support/findings';
import { lineOf, matchesIn, type Remark, type Subject } from './Subject';

/** Built or not: `useComponents` may leave out a built-in that is named here. */
const componentNames = ({ project }: BuildResult): string[] =>
  [...builtInComponents(), ...project.components].map(({ name }) => name);

const namesIn = (nodes: NodeTemplate[] = []): string[] =>
  nodes.flatMap(({ name, children }) => [name, ...namesIn(children)]);

export function* checkNames(subject: Subject): Generator<Remark> {
  const { manifest, component, props, built, result } = subject;
  const { name } = component.source;
  const { className, model } = component;
  if (className !== name) {
    const cause = `The class is named "${className}", but its folder "${name}".`;
    yield { ...subject.placeInCode(className), cause, fix: `Name the class ${name}.` };
  }
  if (model !== undefined && model !== name) {
    const cause = `define.model is "${model}", but the manifest's name is "${name}".`;
    yield { ...subject.placeInCode(model), cause, fix: 'Write "model: manifest.name".' };
  }

  const { allowedChildren = [], allowedParents = [], defaultChildren } = manifest;
  const named = new Set([...allowedChildren, ...allowedParents, ...namesIn(defaultChildren)]);
  const known = named.size ? componentNames(result) : [];
  for (const other of [...named].filter((each) => !known.includes(each))) {
    const cause = `The manifest names a component "${other}", and there is none.`;
    yield { ...subject.placeOf(other), cause, fix: didYouMean(other, known) ?? '' };
  }

  const validators = [...built.validatorNames, ...Object.keys(result.build.validators), ...Object.keys(FORMATS)];
  for (const validator of [props.control?.validation?.validator ?? []].flat().map(String)) {
    if (!validator || validators.includes(validator) || own(FORMATS, validator.toUpperCase())) continue;
    if (mayComputeValidator(built, validator)) continue;
    const cause = `The default props switch on a validator "${validator}", and there is none.`;
    const longer = validators.filter((each) => each.includes(validator));
    yield {
      ...subject.placeOf(validator),
      cause,
      fix: didYouMean(validator, longer.length ? longer : validators) ?? '',
    };
  }
}

/** The editor leaves out a panel item that it has no component for. */
export function* checkPanel(result: BuildResult): Generator<Remark> {
  const file = findPanelFile(result.project.root);
  if (!file) return;
  const text = readText(file);
  const known = componentNames(result);
  const formerNames = result.components.flatMap(({ manifest }) => manifest.formerNames ?? []);
  // A panel that was written for Claspo's editor lists built-ins that only Claspo has.
  const severity = text.includes('componentsPanelConfig') ? 'warning' : undefined;
  for (const name of matchesIn(text, /^(?!\s*\/[/*]).*?componentName:\s*['"](\w+)['"]/gm)) {
    if (known.includes(name) || formerNames.includes(name)) continue;
    const cause = `The panel lists "${name}", and there is no such component.`;
    yield { file, line: lineOf(text, name), severity, cause, fix: `${didYouMean(name, known)} Else remove the item.` };
  }
}
