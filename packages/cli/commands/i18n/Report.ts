import { compareMessages, missingForms } from '@claspo/common/i18n/catalogs';
import type { Message } from '@claspo/common/i18n/types';
import { languageName } from '@claspo/common/languages/tags';
import type { Finding } from '../../support/findings';

const MOST_NAMED = 12;

/** What a check has counted and found. */
export class Report {
  readonly findings: Finding[] = [];
  #coverage = new Map<string, { present: number; total: number }>();

  /** Counts `keys` towards a language's coverage. With `failIn`, the missing ones are a finding in that file. */
  count(language: string, keys: string[], isPresent: (key: string) => boolean, failIn?: string): void {
    const missing = keys.filter((key) => !isPresent(key));
    const { present, total } = this.#coverage.get(language) ?? { present: 0, total: 0 };
    this.#coverage.set(language, { present: present + keys.length - missing.length, total: total + keys.length });
    if (!failIn || !missing.length) return;
    const more = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : '';
    const named = missing.slice(0, MOST_NAMED).map((key) => `"${key}"`);
    this.findings.push({ file: failIn, cause: `Missing in ${language}: ${named.join(', ')}${more}.` });
  }

  compare(file: string, language: string, key: string, english: Message, message: Message): void {
    const { lost, unknown } = compareMessages(english, message);
    const faults = [
      ...missingForms(message, language).map((form) => `lacks the plural form "${form}"`),
      ...lost.map((name) => `has lost the placeholder ${name}`),
      ...unknown.map((name) => `has the placeholder ${name}, which English lacks`),
    ];
    for (const fault of faults) this.findings.push({ file, cause: `"${key}" in ${language} ${fault}.` });
  }

  table(): string {
    const lines = [...this.#coverage].map(([language, { present, total }]) => {
      const share = `${Math.floor((100 * present) / total)}%`;
      const name = languageName(language) ?? '';
      return `${language.padEnd(8)}${name.padEnd(26)}${`${present}/${total}`.padStart(9)}${share.padStart(6)}`;
    });
    return lines.join('\n');
  }
}
