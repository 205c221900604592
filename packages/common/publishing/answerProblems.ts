// Settings of a matrix, a time or a range of days with which no visitor could answer.
import { sortedOptions } from '../document/options';
import { rowName, sortedRows } from '../document/rows';
import type { ControlProps } from '../document/types';
import type { Manifest } from '../manifest/types';
import { DAY_MS } from '../utils/durations';
import { isRecord } from '../utils/objects';
import { isRealDay } from '../validation/formats/isRealDay';
import { optionProblems } from './fieldProblems';
import type { PropProblem } from './propProblems';

const isSet = (value: unknown): boolean => value != null && value !== '';

function* countProblems(control: ControlProps, key: string): Generator<PropProblem> {
  const count = control[key];
  if (isSet(count) && !(Number.isInteger(count) && Number(count) > 0))
    yield { path: `control,${key}`, message: `${key} must be a whole number from 1 up` };
}

function* rowProblems(control: ControlProps): Generator<PropProblem> {
  const { rows, validation } = control;
  const path = 'control,rows,options';
  if (!isRecord(rows) || Object.keys(rows).join() !== 'options') {
    yield { path, message: 'Rows must have the shape { options: { id: { id, label, exportId, sort, required } } }' };
    return;
  }
  const [problem] = optionProblems(rows);
  if (problem) yield { path, message: `Rows: ${problem.message}` };
  if (problem || [...optionProblems(control)].length) return;

  const names = sortedRows(control).map(rowName);
  const columns = sortedOptions(control).length;
  if (!names.length) yield { path, message: 'A matrix needs at least one row' };
  if (!columns) yield { path: 'control,options', message: 'A matrix needs at least one column' };
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) yield { path, message: `Two rows are sent under the same name, "${repeated}"` };
  const reserved = names.find((name) => /^(__proto__|constructor|prototype)$/.test(name));
  if (reserved) yield { path, message: `A row cannot be named "${reserved}"` };
  if (control.multiple && Number(validation?.minItems) > columns) {
    const message = `No answer can pass: a row needs ${validation?.minItems} choices, and there are ${columns} columns`;
    yield { path: 'control,validation,minItems', message };
  }
}

function* rangeProblems(control: ControlProps): Generator<PropProblem> {
  yield* countProblems(control, 'minDays');
  yield* countProblems(control, 'maxDays');
  const { min, max } = control.validation ?? {};
  for (const [key, day] of Object.entries({ min, max }))
    if (isSet(day) && !isRealDay(day))
      yield { path: `control,validation,${key}`, message: `${key} must be a date written YYYY-MM-DD` };
  const fewest = Number(control.minDays);
  const offered = (Date.parse(String(max)) - Date.parse(String(min))) / DAY_MS + 1;
  const path = 'control,minDays';
  if (control.maxDays && fewest > Number(control.maxDays))
    yield { path, message: `No answer can pass: minDays (${fewest}) is above maxDays (${Number(control.maxDays)})` };
  else if (fewest > offered && offered > 0)
    yield { path, message: `No answer can pass: minDays is ${fewest}, and from ${min} to ${max} there are ${offered}` };
}

export function* answerProblems(control: ControlProps, manifest: Manifest | undefined): Generator<PropProblem> {
  if (manifest?.parts === 'rows') yield* rowProblems(control);
  if (manifest?.name === 'SysTimeComponent') yield* countProblems(control, 'step');
  if (manifest?.name === 'SysDateRangeComponent') yield* rangeProblems(control);
}
