import { expandPath, getAtPath, parsePath } from '@claspo/common/document/propPath';
import { manifestTextPaths } from '@claspo/common/i18n/textPaths';
import { escapeRegExp } from '@claspo/common/utils/escapeRegExp';
import { isRecord, toArray } from '@claspo/common/utils/objects';
import { displayConditionsOf } from '../source/displayConditions';
import { didYouMean } from '../support/findings';
import { paneControls } from './controls';
import { matchesIn, type Remark, type Subject } from './Subject';

/** The runtime reads these, whether or not a component gives them defaults. */
const RUNTIME_PATH =
  /^(styles|adaptiveStyles|handlers|conditions|hiddenOn|floating|content,textrollers|control,(name|defaultValue|options|validation|submit|disabled))(,|$)/;

/** The runtime's extensions read these, for any field whose node has them. */
const EXTENSION_PATH =
  /^(content,(inputPrefix|inputSuffix|validMessage|autoGrow|columns|nextOnPick)|control,(prefill|readOnly))(,|$)/;

/** A contact field or the options control writes these. */
const MAPPED_PATH =
  /^control,(integrationName|groupName|fieldName|fieldType|optionsAlphabeticSort|multipleChoice)(,|$)/;

const pathsIn = (value: unknown, path: string[] = []): string[][] =>
  isRecord(value)
    ? Object.entries(value).flatMap(([key, child]) => [[...path, key], ...pathsIn(child, [...path, key])])
    : [];

/** Whether minified code reads `key`, as a member or by destructuring. */
const reads = (code: string, key: string): boolean =>
  new RegExp(`\\.${escapeRegExp(key)}\\b|[{,]${escapeRegExp(key)}:([A-Za-z_$][\\w$]?[,}=]|\\{[\\w$:,]+\\})`).test(code);

/** An index, or a selector in brackets, which code does not name. */
const picksAnItem = (segment: string): boolean => /^[[\d]/.test(segment);

/** Whether the editor reads the prop, to keep a colour readable or to show a control. */
function servesEditor({ manifest }: Subject, path: string[]): boolean {
  const switches = toArray(manifest.autoContrast).map((rule) => parsePath(rule?.enabledPropPath ?? []).join());
  return switches.includes(path.join()) || reads(displayConditionsOf(manifest).join('\n'), String(path.at(-1)));
}

function leadsSomewhere(subject: Subject, path: string[]): boolean {
  const { props, code } = subject;
  if (!path.length || [RUNTIME_PATH, EXTENSION_PATH, MAPPED_PATH].some((known) => known.test(path.join()))) return true;
  if (servesEditor(subject, path)) return true;
  const concrete = expandPath(props, path);
  if (concrete.some((each) => getAtPath(props, each) !== undefined)) return true;
  // A prop may have no default, so long as the code reads it, and it is not another prop with its parent left out.
  const wildcard = path.findIndex((segment) => segment.startsWith('['));
  const missingFrom = path.findIndex((_segment, index) => getAtPath(props, path.slice(0, index + 1)) === undefined);
  // A manifest in JavaScript may write an index as a number, while the keys of props are texts.
  const last = String(path.at(-1));
  const misplaced = missingFrom === 0 && pathsIn(props).some((known) => known.at(-1) === last);
  const missing = path.slice(wildcard < 0 ? missingFrom : Math.min(missingFrom, wildcard));
  return !misplaced && missing.every((segment) => picksAnItem(segment) || reads(code, segment));
}

export function* checkPropPaths(subject: Subject): Generator<Remark> {
  const { manifest, props, code } = subject;
  const inlineEdits = matchesIn(code, /cl-inline-edit["']?[=:,]\\?["']([\w ,]+)\\?["']/g);
  const uses: [string, string[][]][] = [
    ['A pane control edits', paneControls(manifest).map(({ path }) => path)],
    ['i18nPropPaths names', (manifest.i18nPropPaths ?? []).map(parsePath)],
    ['i18n translates', manifestTextPaths(manifest).map(parsePath)],
    ['cl-inline-edit names', inlineEdits.map(parsePath)],
  ];
  const known = pathsIn(props).map(String);
  for (const [use, paths] of uses) {
    for (const path of paths.filter((each) => !leadsSomewhere(subject, each))) {
      const last = path.at(-1) ?? '';
      const namesakes = known.filter((each) => each.endsWith(`,${last}`));
      yield {
        ...(use.startsWith('cl-') ? subject.placeInCode(last) : subject.placeOf(last)),
        cause: `${use} "${path.join()}", which is not among the default props, and which the code never reads.`,
        fix: `${didYouMean(path.join(), namesakes.length ? namesakes : known) ?? ''} Else give it a default.`.trim(),
      };
    }
  }
}
