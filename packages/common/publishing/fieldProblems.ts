import { optionValue, sortedOptions } from '../document/options';
import type { ControlProps, NodeProps } from '../document/types';
import { fixedAnswer } from '../form/fixedAnswer';
import { isRecord, toArray } from '../utils/objects';
import { ALL_CHECKS } from '../validation/allChecks';
import { FieldChecker } from '../validation/FieldChecker';
import { ACCEPTED } from '../validation/formats/ACCEPTED';
import type { PropProblem } from './propProblems';

const plainField = new FieldChecker({ control: {} }, { ...ALL_CHECKS, language: 'en', validators: {} });

/** A component cannot render without the `content` and `control` that its manifest gives it. */
export function* shapeProblems(props: NodeProps, defaults: NodeProps): Generator<PropProblem> {
  for (const path of ['content', 'control']) {
    if (isRecord(defaults[path]) && !isRecord(props[path])) yield { path, message: `props.${path} must be an object` };
  }
}

export function* optionProblems(control: ControlProps): Generator<PropProblem> {
  const { options } = control;
  if (options == null) return;
  const path = 'control,options';
  const isOption = (option: unknown): boolean => isRecord(option) && (option.exportId ?? option.id ?? '') !== '';
  if (typeof options !== 'object' || !Object.values(options).every(isOption)) {
    yield { path, message: 'Options must have the shape { id: { id, label, exportId, sort } }' };
    return;
  }

  const values = sortedOptions(control).map(optionValue);
  const repeated = values.find((value, index) => values.indexOf(value) !== index);
  if (repeated) yield { path, message: `Two options submit the same value, "${repeated}"` };
  // Answers lose such characters, and would then match no option.
  const untidy = values.find((value) => plainField.parse(value) !== value);
  if (untidy) yield { path, message: `The option value "${untidy}" holds an invisible character; type it again` };
}

export function* checkboxProblems({ trueValue, falseValue, validation }: ControlProps): Generator<PropProblem> {
  const path = 'control,trueValue';
  const checked = plainField.parse(trueValue ?? '');
  const on = checked === '' ? true : checked;
  if (on === plainField.parse(falseValue ?? false))
    yield { path, message: `Checked and unchecked would both submit ${JSON.stringify(on)}` };
  if (toArray(validation?.validator).some((name) => /^accepted$/i.test(name)) && ACCEPTED.check(on))
    yield { path, message: `"accepted" never passes ${JSON.stringify(on)}; use "required", or true, 1, "yes" or "on"` };
}

/** A visitor could neither send the form nor mend the value. */
export function* readOnlyProblems(control: ControlProps, language: string): Generator<PropProblem> {
  const fixed = fixedAnswer(control);
  if (!fixed) return;
  const checker = new FieldChecker({ control }, { ...ALL_CHECKS, language, validators: {} });
  if (checker.checkRules(checker.parse(fixed)))
    yield {
      path: 'control,defaultValue',
      message: `The field is read-only, and its value "${fixed}" fails its own rules`,
    };
}

export function* countryProblems({ includedCountries, onlyIncludedCountries }: ControlProps): Generator<PropProblem> {
  const codes = onlyIncludedCountries ? toArray(includedCountries).map(String) : [];
  const isCountry = (code: string): unknown =>
    /^[a-z]{2}$/i.test(code) &&
    new Intl.DisplayNames('en', { type: 'region', fallback: 'none' }).of(code.toUpperCase());
  if (!codes.length || codes.some(isCountry)) return;
  const message = `No number could pass, since "${codes[0]}" is no country’s code of two letters, such as DE`;
  yield { path: 'control,includedCountries', message };
}
