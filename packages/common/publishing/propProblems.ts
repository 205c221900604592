import { checkSelector } from '../display/checkSelector';
import { ENVIRONMENTS } from '../document/hiddenOn';
import {
  ACTION_TYPES,
  type Action,
  type ControlProps,
  type NodeProps,
  type Problem,
  type WidgetNode,
} from '../document/types';
import type { Manifest } from '../manifest/types';
import { isRecord, toArray } from '../utils/objects';
import { safeUrl } from '../utils/safeUrl';
import { compilePattern } from '../validation/builtInRules';
import { isTimeOfDay } from '../validation/isTimeOfDay';

export type PropProblem = Required<Pick<Problem, 'path' | 'message'>>;

const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(test);
const isText = (value: unknown): value is string => typeof value === 'string';
const isStyleList = (value: unknown): boolean =>
  isListOf(value, (entry) => isRecord(entry) && isText(entry.element) && isText(entry.classes ?? ''));
const isSet = (value: unknown): boolean => value != null && value !== '';

export function* styleProblems({ styles, adaptiveStyles, mobileStyles }: NodeProps): Generator<PropProblem> {
  const lists = {
    styles,
    'adaptiveStyles,desktop': adaptiveStyles?.desktop,
    'adaptiveStyles,mobile': adaptiveStyles?.mobile,
    mobileStyles,
  };
  for (const [path, list] of Object.entries(lists)) {
    if (list != null && !isStyleList(list))
      yield { path, message: 'Styles must be a list of { element, styleAttributes }' };
  }
}

export function* hiddenOnProblems({ hiddenOn }: NodeProps): Generator<PropProblem> {
  if (hiddenOn != null && !ENVIRONMENTS.includes(hiddenOn))
    yield { path: 'hiddenOn', message: `hiddenOn must be "mobile" or "desktop", not ${JSON.stringify(hiddenOn)}` };
}

function* actionProblems({ type, params }: Action, views: WidgetNode[]): Generator<string> {
  if (!ACTION_TYPES.includes(type)) yield `There is no action "${type}"; use one of ${ACTION_TYPES.join(', ')}`;
  if (params === null) {
    yield 'An action’s params must be an object';
    return;
  }
  if (type === 'OPEN_LINK' && !params?.url) yield 'The link has no address';
  if (type === 'GO_TO_VIEW' && params?.viewId && !views.some(({ id }) => id === String(params.viewId)))
    yield 'The button leads to a view that does not exist';
  for (const key of ['viewIndex', 'viewIndexOnSuccess', 'viewIndexOnSubscribed', 'viewIndexOnError'] as const) {
    const index = params?.[key];
    if (index != null && (typeof index !== 'number' || !views[index]))
      yield `The button leads to a view that does not exist (${key} is ${JSON.stringify(index)})`;
  }
}

export function* handlerProblems({ handlers }: NodeProps, views: WidgetNode[]): Generator<PropProblem> {
  if (handlers == null) return;
  if (!isListOf(handlers, (handler) => isRecord(handler) && isListOf(handler.actions, isRecord))) {
    yield { path: 'handlers', message: 'Handlers must be a list of { type, actions }' };
    return;
  }
  for (const { relativeSelector } of handlers) {
    if (isSet(relativeSelector) && checkSelector(relativeSelector))
      yield {
        path: 'handlers',
        message: `relativeSelector must be a CSS selector, not ${JSON.stringify(relativeSelector)}`,
      };
  }
  for (const action of handlers.flatMap(({ actions }) => actions)) {
    for (const message of actionProblems(action, views)) yield { path: 'handlers', message };
  }
}

const LIMIT_PAIRS = [
  ['minLength', 'maxLength'],
  ['min', 'max'],
  ['minItems', 'maxItems'],
] as const;

export function* validationProblems(
  { validation }: ControlProps,
  isKnownValidator: (name: string) => boolean,
  manifest?: Manifest,
): Generator<PropProblem> {
  if (validation == null) return;
  const at = (key: string, message: string): PropProblem => ({
    path: key ? `control,validation,${key}` : 'control,validation',
    message,
  });
  if (typeof validation !== 'object' || Array.isArray(validation)) {
    yield at('', 'Validation must be an object');
    return;
  }
  const { pattern, validator, validateOn, serverValidator, validationErrors } = validation;

  for (const pair of LIMIT_PAIRS) {
    const [minKey, maxKey] = pair;
    const min = validation[minKey];
    const max = validation[maxKey];
    const takesDates = minKey === 'min';
    // Times need no order: 22:00 to 06:00 is a night.
    if (takesDates && manifest?.name === 'SysTimeComponent') {
      for (const key of pair)
        if (isSet(validation[key]) && !isTimeOfDay(validation[key]))
          yield at(key, `${key} must be a time written HH:MM`);
      continue;
    }
    const isLimit = (value: unknown): boolean =>
      typeof value === 'number' || (takesDates && isText(value) && /^(\d{4}-\d\d-\d\d|-?\d+(\.\d+)?)$/.test(value));
    const malformed = pair.filter((key) => isSet(validation[key]) && !isLimit(validation[key]));
    for (const key of malformed)
      yield at(key, `${key} must be a number${takesDates ? ' or a date written YYYY-MM-DD' : ''}`);
    const rank = (limit: unknown): number => (isNaN(Number(limit)) ? Date.parse(String(limit)) : Number(limit));
    if (!malformed.length && isSet(min) && isSet(max) && rank(min) > rank(max))
      yield at(minKey, `No answer can pass: ${minKey} (${min}) is above ${maxKey} (${max})`);
  }
  try {
    if (isSet(pattern) && !isText(pattern)) throw new Error('it must be a text');
    if (pattern) compilePattern(pattern);
  } catch (error) {
    yield at('pattern', `The pattern is not valid: ${(error as Error).message}`);
  }
  for (const name of toArray(validator).filter((entry) => entry !== '')) {
    if (!isText(name) || !isKnownValidator(name))
      yield at('validator', `There is no validator named ${JSON.stringify(name)}`);
  }
  if (validateOn != null && !['blur', 'change', 'submit', 'manual'].includes(validateOn))
    yield at('validateOn', 'validateOn must be blur, change, submit or manual');
  if (isSet(serverValidator) && !safeUrl(serverValidator))
    yield at('serverValidator', 'The server validator must be a web address');
  if (validationErrors != null && !isListOf(Object.values(validationErrors), (text) => isText(text ?? '')))
    yield at('validationErrors', 'Error messages must be texts');
}
