import { fold } from '@claspo/common/choices/matchOptions';
import { newOptionLimits } from '@claspo/common/choices/newOptions';
import type { OptionFinder } from '@claspo/common/choices/OptionFinder';
import { LONGEST_CHOICE, MOST_CHOICES, sourceOf, type ListedOption } from '@claspo/common/choices/source';
import { countCharacters } from '@claspo/common/validation/countCharacters';
import type { Failure } from '@claspo/common/validation/types';
import type { TagsProps } from './SysTags.manifest';

/** Commas and semicolons, with those of Chinese, Japanese and Arabic. */
export const SEPARATOR = /[,;，；、،؛]/;

const tidy = (text: string): string =>
  text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .normalize()
    .trim();

export interface Addition {
  values: string[];
  /** The texts that could not be added, and why the first of them could not. */
  left: string[];
  failure?: Failure;
}

/** Decides which texts may become tags. It holds no value and touches no page. */
export class TagList {
  #finder: OptionFinder;
  #props: TagsProps['control'];

  constructor(finder: OptionFinder, props: TagsProps['control']) {
    this.#finder = finder;
    this.#props = props;
  }

  /** While a list cannot be loaded, typing is the only way to answer. */
  get #limits(): { count: number; length: number } {
    return this.#finder.hasFailed ? { count: MOST_CHOICES, length: LONGEST_CHOICE } : newOptionLimits(this.#props);
  }

  labelOf(value: string): string {
    return this.#finder.labelOf(value) ?? value;
  }

  /** A line is cut at its commas unless it names an option, such as "Washington, D.C.". */
  split(text: string): string[] {
    return text
      .split(/[\n\r\t]/)
      .flatMap((line) => (this.#finder.named(line) ? line : line.split(SEPARATOR)))
      .map(tidy)
      .filter(Boolean);
  }

  /** Whether the text would be a tag of the visitor's own. */
  isNew(text: string, values: string[]): boolean {
    return this.#limits.count > 0 && !!tidy(text) && !this.#finder.named(text) && !this.#has(values, tidy(text));
  }

  /** For a value that a script has set. Of a fetched list, not every option is known. */
  accepts(values: string[]): boolean {
    const unknown = this.#unknown(values);
    const { count, length } = this.#limits;
    if (sourceOf(this.#props)) return true;
    return unknown.length <= count && unknown.every((value) => countCharacters(value) <= length);
  }

  /** Adds options, and texts. What is there already counts as added. */
  add(before: string[], entries: (ListedOption | string)[]): Addition {
    const addition: Addition = { values: [...before], left: [] };
    const { values, left } = addition;
    for (const entry of entries) {
      const option = typeof entry === 'string' ? this.#finder.named(entry) : entry;
      const value = option?.value ?? (entry as string);
      if (option ? values.includes(value) : this.#has(values, value)) continue;
      const failure = this.#refusal(values, option ? undefined : value);
      addition.failure ??= failure;
      if (!failure) values.push(value);
      else if (typeof entry === 'string') left.push(entry);
    }
    return addition;
  }

  #has(values: string[], text: string): boolean {
    return values.some((value) => value === text || fold(this.labelOf(value)) === fold(text));
  }

  #unknown(values: string[]): string[] {
    return values.filter((value) => this.#finder.labelOf(value) === undefined);
  }

  #refusal(values: string[], ownText: string | undefined): Failure | undefined {
    const max = Math.min(this.#props.validation?.maxItems ?? Infinity, MOST_CHOICES);
    const { count, length } = this.#limits;
    if (values.length >= max) return { key: 'MAX_ITEMS', params: { max, count: max } };
    if (ownText === undefined) return;
    if (!count) return { key: 'OPTION_INVALID' };
    if (this.#unknown(values).length >= count) return { key: 'TAG_NO_MORE_NEW' };
    if (countCharacters(ownText) > length) return { key: 'MAX_LENGTH', params: { max: length, count: length } };
  }
}
