import type { BuildResult } from '../build/buildProject';
import { readTemplates } from '../project/readTemplates';
import { distinct, type Finding } from '../support/findings';
import { checkAssets, checkBudget } from './assets';
import { checkControls } from './controls';
import { checkFieldFault } from './fieldFaults';
import { checkLanguages, checkProjectLanguages } from './languages';
import { checkMarkup } from './markup';
import { checkNames, checkPanel } from './names';
import { checkPropPaths } from './propPaths';
import { checkRenames } from './renames';
import { checkConfigRules, checkRulesFile, noteBrowserOnlyChecks } from './rules';
import { Subject, type CheckFinding, type Remark } from './Subject';
import { checkConfigErrorKeys, checkErrorKeys } from './translations';
import { checkValidation } from './validation';

const COMPONENT_RULES = {
  name: checkNames,
  control: checkControls,
  'prop-path': checkPropPaths,
  element: checkMarkup,
  translation: checkErrorKeys,
  language: checkLanguages,
  validation: checkValidation,
  rules: checkRulesFile,
  'browser-only': noteBrowserOnlyChecks,
  field: checkFieldFault,
  rename: checkRenames,
  asset: checkAssets,
  budget: checkBudget,
};

export const GENERAL_FIX = 'Correct this; nothing is built until then.';

const under = (rule: string, remarks: Iterable<Remark>): CheckFinding[] =>
  [...remarks].map((remark) => ({ rule, ...remark, severity: remark.severity ?? 'error' }));

const subjectsOf = (result: BuildResult): Subject[] =>
  result.components.filter(({ source }) => !source.builtIn).map((component) => new Subject(component, result));

/** The build warns of these too, and goes on: a manifest written for another editor may name controls that ours lacks. */
export const unknownControls = (result: BuildResult): Remark[] =>
  subjectsOf(result).flatMap((subject) => [...checkControls(subject)]);

/** What `build` and `dev` say without failing, since it would else show only in lost leads or an editor that lacks something. */
export const buildWarnings = (result: BuildResult): Finding[] =>
  distinct([
    ...result.project.warnings,
    ...subjectsOf(result).flatMap((subject) => [
      ...checkRulesFile(subject),
      ...checkFieldFault(subject),
      ...checkRenames(subject),
    ]),
  ]);

/** The build's own errors, then what the build lets through in the project's components. */
export function checkProject(result: BuildResult): CheckFinding[] {
  const errors = [...result.findings];
  readTemplates(result.project.root, result.build, errors);
  return distinct([
    ...under(
      'build',
      errors.map((error) => ({ ...error, fix: error.fix ?? GENERAL_FIX })),
    ),
    ...under(
      'build',
      result.project.warnings.map((warning) => ({ fix: '', ...warning, severity: 'warning' })),
    ),
    ...subjectsOf(result).flatMap((subject) =>
      Object.entries(COMPONENT_RULES).flatMap(([rule, check]) => under(rule, check(subject))),
    ),
    ...under('translation', checkConfigErrorKeys(result)),
    ...under('language', checkProjectLanguages(result)),
    ...under('rules', checkConfigRules(result)),
    ...under('name', checkPanel(result)),
  ]);
}
