import type { BuiltComponent } from '@claspo/common/build/types';
import type { NodeProps } from '@claspo/common/document/types';
import type { Manifest } from '@claspo/common/manifest/types';
import { escapeRegExp } from '@claspo/common/utils/escapeRegExp';
import type { BuildResult } from '../build/buildProject';
import type { PreparedComponent } from '../build/prepareComponent';
import { readText } from '../support/files';
import type { Finding } from '../support/findings';

export interface CheckFinding extends Finding {
  rule: string;
  /** Only errors fail the command. A note is no fault, but good to know. */
  severity: 'error' | 'warning' | 'note';
  fix: string;
}

export type Remark = Omit<CheckFinding, 'rule' | 'severity'> & { severity?: 'warning' | 'note' };

/** The first group of each match, once. */
export const matchesIn = (text: string, pattern: RegExp): string[] => [
  ...new Set([...text.matchAll(pattern)].flatMap(([, found]) => found ?? [])),
];

export function lineOf(text: string, word: string): number | undefined {
  const index = text.search(new RegExp(`['"\`,/]\\s*${escapeRegExp(word)}['"\`,]|class ${escapeRegExp(word)}\\b`));
  return index < 0 ? undefined : text.slice(0, index + word.length).split('\n').length;
}

/** The line of a key in an object, quoted or not. */
export function lineOfKey(text: string, key: string): number | undefined {
  const index = text.search(new RegExp(`(?<![\\w$.])${escapeRegExp(key)}['"]?\\s*[:(]`));
  return index < 0 ? undefined : text.slice(0, index).split('\n').length;
}

/** A built component under examination. */
export class Subject {
  readonly manifest: Manifest;
  readonly props: NodeProps;
  readonly built: BuiltComponent;
  /** All that a visitor runs of it, minified: free of comments and of the editor's half of the manifest. */
  readonly code: string;

  constructor(
    readonly component: PreparedComponent,
    readonly result: BuildResult,
  ) {
    const { build } = result;
    this.manifest = component.manifest;
    this.props = this.manifest.props ?? {};
    this.built = build.components[component.source.name] as BuiltComponent;
    const lazyCode = this.built.part.files.map((file) => Buffer.from(build.files[file] ?? '').toString());
    this.code = [this.built.part.code, ...lazyCode].join('\n');
  }

  /** Where `word` is written, looking in `first` before the other files. */
  placeOf(word: string, first = this.component.manifestFile): Pick<Finding, 'file' | 'line'> {
    for (const file of [first, ...this.component.sources]) {
      const line = lineOf(readText(file), word);
      if (line) return { file, line };
    }
    return { file: first };
  }

  placeOfKey(key: string, file = this.component.manifestFile): Pick<Finding, 'file' | 'line'> {
    return { file, line: lineOfKey(readText(file), key) };
  }

  placeInCode(word: string): Pick<Finding, 'file' | 'line'> {
    return this.placeOf(word, this.component.source.mainFile);
  }
}
