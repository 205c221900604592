import { looselyEqual } from '../utils/looselyEqual';
import { matchOptions, namedOption } from './matchOptions';
import type { ListedOption } from './source';

export interface Found<Option = ListedOption> {
  options: Option[];
  /** Shown after them: that nothing was found, or that a search is under way. */
  note?: string;
}

/** What a search box asks about its options, whether the document has them or they come from an address. */
export interface OptionFinder {
  /** What there is to offer now. It may start a request. */
  find(typed: string): Found;
  named(typed: string): ListedOption | undefined;
  labelOf(value: unknown): string | undefined;
  /** The list could not be loaded, so whatever is typed is an answer. */
  readonly hasFailed?: boolean;
  /** For the search box to set. It is called when `find` would answer differently. */
  onChange?(): void;
}

export const finderAmong = (options: ListedOption[], noResults: string): OptionFinder => ({
  find(typed) {
    const matches = matchOptions(options, typed);
    return { options: matches, note: matches.length ? undefined : noResults };
  },
  named: (typed) => namedOption(options, typed),
  labelOf: (value) => options.find((option) => looselyEqual(option.value, value))?.label,
});
