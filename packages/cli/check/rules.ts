import { RULES_KEYS } from '@claspo/common/publishing/knownKeys';
import { escapeRegExp } from '@claspo/common/utils/escapeRegExp';
import { own } from '@claspo/common/utils/objects';
import { basename, join } from 'node:path';
import type { BuildResult } from '../build/buildProject';
import { filesOfKind } from '../project/companionFiles';
import { pageGlobalsIn } from '../source/pageGlobals';
import type { CodeCheck } from '../source/readFieldCode';
import { parseModule } from '../source/syntax';
import { readText } from '../support/files';
import { didYouMean, misspeltFrom } from '../support/findings';
import { lineOfKey, type Remark, type Subject } from './Subject';

const PAGE_FIX = 'Work from the value and its context alone, or keep this check in the component’s class.';

/** A file that is named like rules, and that neither the server runs nor such a file imports. */
function* strayFiles({ component }: Subject): Generator<Remark> {
  const { source, rules, sources } = component;
  const { name, folder, files, editorFile } = source;
  for (const file of filesOfKind(files, 'rules').map((path) => join(folder, path))) {
    if (rules?.inputs.includes(file)) continue;
    // A plain `rules.ts` that the component imports may be about anything.
    if (!basename(file).includes('.rules.') && sources.includes(file)) continue;
    yield {
      file,
      severity: 'warning',
      cause: `The server does not run this file: ${source.rulesFile ? `it runs ${basename(source.rulesFile)}` : `it is not named after ${name}`}.`,
      fix: source.rulesFile ? 'Import it there, or remove it.' : `Name it ${name}.rules.ts, beside the main file.`,
    };
  }
  for (const path of editorFile ? [] : filesOfKind(files, 'editor')) {
    if (sources.includes(join(folder, path))) continue;
    const cause = `The editor does not load this file: it is not named after ${name}.`;
    yield {
      file: join(folder, path),
      severity: 'warning',
      cause,
      fix: `Name it ${name}.editor.ts, beside the main file.`,
    };
  }
}

/** What keeps the server from running a component's rules as they were meant. */
export function* checkRulesFile(subject: Subject): Generator<Remark> {
  yield* strayFiles(subject);
  const { rules } = subject.component;
  if (!rules) return;
  for (const { cause, fix = '', ...place } of rules.failures)
    yield { ...place, severity: 'warning', cause: `The server does not run ${basename(rules.file)}. ${cause}`, fix };
  for (const { name, file, line } of rules.pageGlobals) {
    const consequence = rules.code ? 'it would refuse every answer that gets here' : 'it does not run these rules';
    yield { file, line, cause: `The server has no "${name}", so ${consequence}.`, fix: PAGE_FIX };
  }

  const isAnyKnown = rules.keys.some((key) => RULES_KEYS.includes(key));
  for (const key of rules.keys.filter((each) => !RULES_KEYS.includes(each))) {
    const meant = misspeltFrom(key, RULES_KEYS) ?? (/^validat/i.test(key) && key);
    // Beside real rules, a file may export what else its component needs.
    if (!meant && isAnyKnown) continue;
    yield {
      ...subject.placeOfKey(key, rules.file),
      severity: meant ? undefined : 'warning',
      cause: `Rules have no key "${key}", so the server does not run it.`,
      fix:
        (meant && didYouMean(key, RULES_KEYS)) || 'Write "export default { validators: [ … ], validationMap: { … } }".',
    };
  }
}

function describeCheck({ text, line, variable, declaredIn }: CodeCheck): string {
  // The bundler gives a default export a name that the author never wrote.
  if (!declaredIn || !variable || !/_default\d*$/.test(variable)) return text || `the one at line ${line}`;
  const [, member = 'the default export'] = /\.(.+)/.exec(text) ?? [];
  return `${member} of ${basename(declaredIn)}`;
}

/** Says which of a field's checks a sender that is not a browser gets round. */
export function* noteBrowserOnlyChecks({ component, built, props, result }: Subject): Generator<Remark> {
  const { fieldCode, source } = component;
  const rules = component.rules?.code ? component.rules : undefined;
  if (!fieldCode) return;
  const rulesText = rules ? readText(rules.file) : '';
  const isInRules = ({ file, variable, declaredIn }: CodeCheck): boolean =>
    !!rules &&
    ([file, declaredIn].includes(rules.file) ||
      (!!variable && new RegExp(`(?<![\\w$])${escapeRegExp(variable)}(?![\\w$])`).test(rulesText)));

  const unlisted = fieldCode.checks.filter((check) => !isInRules(check));
  const checks = new Set([
    ...unlisted.map(describeCheck),
    ...built.validatorNames.filter(
      (name) => !rules?.validatorNames.includes(name) && !own(result.build.validators, name),
    ),
    ...(props.control?.validation?.serverValidator ? ['its serverValidator'] : []),
  ]);
  if (!checks.size) return;
  yield {
    file: unlisted[0]?.file ?? source.mainFile,
    line: unlisted[0]?.line,
    severity: 'note',
    cause: `The server does not run these checks of ${source.name}: ${[...checks].join(', ')}.`,
    fix: `If a stored lead must have passed them, export them from ${basename(source.rulesFile ?? `${source.name}.rules.ts`)}.`,
  };
}

/** The validators and conditions of claspo.config.js run on the server too. */
export function* checkConfigRules({ build, project }: BuildResult): Generator<Remark> {
  const { configFile: file, configInputs } = project;
  for (const kind of ['validators', 'conditions'] as const) {
    for (const [rule, { code }] of Object.entries(build[kind])) {
      for (const name of new Set(pageGlobalsIn(parseModule(`(${code})`)).map((use) => use.name))) {
        // A library's code may hold a branch for browsers that is never taken.
        if (!configInputs.some((input) => readText(input).includes(name))) continue;
        const cause = `${kind}.${rule} uses "${name}", but it also runs on the server, which has none.`;
        yield { file, line: lineOfKey(readText(file), rule), cause, fix: PAGE_FIX };
      }
    }
  }
}
