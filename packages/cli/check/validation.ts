import { CONTROL_KEYS, RULES_KEYS, VALIDATION_KEYS } from '@claspo/common/publishing/knownKeys';
import { validationProblems } from '@claspo/common/publishing/propProblems';
import { readsKey } from '@claspo/common/publishing/unreadProps';
import { isRecord, own } from '@claspo/common/utils/objects';
import { misspeltFrom } from '../support/findings';
import type { Remark, Subject } from './Subject';

/** What other form libraries call our rules, in lower case. */
const OTHER_NAMES: Record<string, string> = {
  regex: 'pattern',
  regexp: 'pattern',
  matches: 'pattern',
  isrequired: 'required',
  mandatory: 'required',
  minimum: 'min',
  maximum: 'max',
  minlen: 'minLength',
  maxlen: 'maxLength',
  rule: 'validator',
  rules: 'validator',
  format: 'validator',
  errors: 'validationErrors',
  messages: 'validationErrors',
};

const OPTION_KEYS = ['element', 'tooltipElement', 'validationMap', 'serverValidator', 'beforeSubmit', 'controlClass'];

/** The keys of an object in the default props that neither the runtime nor the component reads. */
function unreadKeys({ code, component }: Subject, value: unknown, known: string[]): string[] {
  // The code holds the default props too, where `validators: a` looks like a key that is read into a variable.
  const readers = code.replace(/\bvalidation:\{[^{}]*/g, '');
  const isReadByRules = (key: string): boolean =>
    !RULES_KEYS.includes(key) && readsKey(component.rules?.code ?? '', key);
  // Most fields read a `validators` of their rules, so that word proves nothing.
  const isRead = (key: string): boolean =>
    known.includes(key) || (key !== 'validators' && readsKey(readers, key)) || isReadByRules(key);
  return Object.keys(isRecord(value) ? value : {}).filter((key) => !isRead(key));
}

function* misplacedKeys(subject: Subject): Generator<Remark> {
  const { props } = subject;
  const places: [string, unknown, string[]][] = [
    ['props', props, ['control']],
    ['props.control', props.control, CONTROL_KEYS],
  ];
  for (const [place, value, known] of places) {
    for (const key of unreadKeys(subject, value, [...known, 'content'])) {
      const meant = misspeltFrom(key, known);
      const home = key === 'validation' ? 'props.control' : VALIDATION_KEYS.includes(key) && 'props.control.validation';
      const cause = `Nothing reads ${place}.${key}.`;
      if (meant) yield { ...subject.placeOfKey(key), cause, fix: `Did you mean "${meant}"?` };
      else if (home && subject.built.manifest.valueType)
        yield { ...subject.placeOfKey(key), severity: 'warning', cause, fix: `It belongs in ${home}.` };
    }
  }
}

/** Rules that were meant to hold, and that a slip has switched off. */
export function* checkValidation(subject: Subject): Generator<Remark> {
  const control = subject.props.control ?? {};
  yield* misplacedKeys(subject);

  for (const key of unreadKeys(subject, control.validation, VALIDATION_KEYS)) {
    const meant = misspeltFrom(key, VALIDATION_KEYS) ?? own(OTHER_NAMES, key.toLowerCase());
    yield {
      ...subject.placeOfKey(key),
      severity: meant ? undefined : 'warning',
      cause: `props.control.validation has no rule "${key}", so it checks nothing.`,
      fix: meant ? `Did you mean "${meant}"?` : `The rules are ${VALIDATION_KEYS.join(', ')}.`,
    };
  }
  for (const { path, message } of validationProblems(control, () => true)) {
    const key = path.split(',').at(-1) ?? '';
    yield { ...subject.placeOfKey(key), cause: `In the default props: ${message}.`, fix: 'Publishing refuses this.' };
  }
  for (const { key, file, line } of subject.component.fieldCode?.options ?? []) {
    const meant = misspeltFrom(key, OPTION_KEYS) ?? (/^validators?Map$/.test(key) && 'validationMap');
    if (meant) yield { file, line, cause: `A control has no option "${key}".`, fix: `Did you mean "${meant}"?` };
  }
}
