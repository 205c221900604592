// The page's calls use this without the core, so it imports none of the core's modules.
import type { FillKind } from '@claspo/common/document/fillableFields';
import { optionValue, sortedOptions } from '@claspo/common/document/options';
import type { ControlProps } from '@claspo/common/document/types';
import type { FormControl } from '@claspo/common/form/FormControl';
import { mapValues } from '@claspo/common/utils/mapValues';
import { DATE } from '@claspo/common/validation/formats/DATE';
import { toOutcome } from '@claspo/common/validation/outcome';
import type { ValidatorContext, ValidatorResult } from '@claspo/common/validation/types';

const DECIMAL = /^-?\d+(\.\d+)?$/;
const EMPTY: Partial<Record<FillKind, () => unknown>> = { choices: () => [], parts: () => ({}) };

const isScalar = (value: unknown): value is string | number => typeof value === 'string' || typeof value === 'number';
const fold = (text: string | number): string => String(text).normalize().trim().toLowerCase();

/** By what the option submits, then by that or its label in any case. */
function findListed(value: unknown, props: ControlProps): string | undefined {
  if (!isScalar(value)) return;
  const options = sortedOptions(props);
  const found =
    options.find((option) => optionValue(option) === String(value)) ??
    options.find((option) => fold(optionValue(option)) === fold(value)) ??
    options.find(({ label }) => fold(label) === fold(value));
  return found && optionValue(found);
}

/** The options may be fetched later, made by the component, or the visitor's to add to. */
const isOpen = (props: ControlProps): boolean =>
  Boolean(props.hasMoreOptions || props.allowNew) || !sortedOptions(props).length;

function findOption(value: unknown, props: ControlProps): string | undefined {
  const text = isScalar(value) ? String(value).trim() : '';
  return findListed(value, props) ?? ((isOpen(props) && text) || undefined);
}

function findOptions(value: unknown, props: ControlProps): string[] | undefined {
  // An item of a list, such as "Washington, DC", may be an option that is still to come.
  const maySplit = !Array.isArray(value) || !isOpen(props);
  const holdsSeveral = (item: unknown): item is string =>
    maySplit && typeof item === 'string' && !findListed(item, props);
  const wanted = [value].flat().flatMap((item) => (holdsSeveral(item) ? item.split(',') : [item]));
  const found = wanted.flatMap((item) => findOption(item, props) ?? []);
  return found.length || !wanted.length ? [...new Set(found)] : undefined;
}

function toDay(value: unknown, control: ControlProps, language: string): unknown {
  const text =
    value instanceof Date
      ? `${value.getFullYear()}-${value.getMonth() + 1}-${value.getDate()}`
      : isScalar(value) && String(value).replace(/T\d.*/, '');
  const day = DATE.parse?.(text, { language, control });
  if (typeof day !== 'string') return;
  return control.withoutYear ? day.replace(/^\d{4}/, '-') : day;
}

/** A typed number is shown as the widget's language writes it: a German visitor reads 1.125 as more than a thousand. */
function toNumber(value: unknown, { checker, definition }: FormControl, language: string): unknown {
  if (!isScalar(value) || !DECIMAL.test(String(value))) return;
  const number = Number(value);
  if (Number.isInteger(number) || !definition.control.validation?.validator) return number;
  const written = number.toLocaleString(language, { useGrouping: false, maximumFractionDigits: 20 });
  return checker.parse(written) === number ? written : number;
}

/** Whether it passes the field's rules, and those of the component's own checks that answer at once. */
export function isAcceptable(control: FormControl, value: unknown): boolean {
  const { checker, definition, place } = control;
  const parsed = checker.parse(value);
  const context = { language: place.group.form.environment.language, control: definition.control };
  const refuses = (check: unknown): boolean => {
    if (typeof check !== 'function' || 'isFromPage' in check) return false;
    try {
      const result = (check as (value: unknown, context: Partial<ValidatorContext>) => unknown)(parsed, context);
      if (result instanceof Promise) result.catch(() => {});
      return !(result instanceof Promise) && !!toOutcome(result as ValidatorResult);
    } catch {
      // It needs more than this context gives, and runs when the form is checked.
      return false;
    }
  };
  return !checker.checkRules(parsed) && !definition.validators?.some(refuses);
}

/** Makes a value from the page or its address into one that the field can hold and show; nothing where it cannot. */
export function fitValue(value: unknown, kind: FillKind, control: FormControl): unknown {
  const props = control.definition.control;
  const { language } = control.place.group.form.environment;
  const ifAcceptable = (fitted: unknown): unknown =>
    fitted !== undefined && isAcceptable(control, fitted) ? fitted : undefined;
  if (kind === 'tick') return typeof value === 'boolean' ? value : undefined;
  if (value === null || value === '') return EMPTY[kind]?.() ?? '';
  switch (kind) {
    case 'text':
    case 'email':
    case 'richText':
      return isScalar(value) ? String(value) : undefined;
    case 'number':
      return ifAcceptable(toNumber(value, control, language));
    case 'date':
      return ifAcceptable(toDay(value, props, language));
    case 'time':
      return ifAcceptable(typeof value === 'string' ? control.checker.parse(value) : undefined);
    case 'choice':
      return findOption(value, props);
    case 'choices':
      return findOptions(value, props);
    case 'parts':
      if (typeof value !== 'object' || Array.isArray(value)) return;
      return mapValues(value as Record<string, unknown>, (part) =>
        part instanceof Date ? toDay(part, props, language) : part,
      );
    case 'any':
      return value;
    default:
      return undefined;
  }
}
