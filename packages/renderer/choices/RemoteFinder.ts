import { matchOptions, namedOption } from '@claspo/common/choices/matchOptions';
import type { Found, OptionFinder } from '@claspo/common/choices/OptionFinder';
import type { RemoteList } from '@claspo/common/choices/RemoteList';
import { MOST_CHOICES, type ListedOption } from '@claspo/common/choices/source';
import { toText } from '@claspo/common/utils/toText';
import type { WcElement } from '../sdk/WcElement';

/** Offers what an address answers, and after it the document's own options, such as "Other". */
export class RemoteFinder implements OptionFinder {
  /** Whether the address is asked for each search. Otherwise its whole list is searched here. */
  asksEachTime = false;
  own: ListedOption[] = [];
  onChange?: () => void;

  #list: RemoteList;
  #host: WcElement;
  /** Of every option that has come, since a chosen one is not among the results of the next search. */
  #labels = new Map<string, string>();

  constructor(list: RemoteList, host: WcElement) {
    this.#list = list;
    this.#host = host;
  }

  get hasFailed(): boolean {
    return this.#list.hasFailed;
  }

  /** Where both have a value, the document's option is the one that shows. */
  get fetched(): RemoteList['options'] {
    const taken = new Set(this.own.map(({ value }) => value));
    return this.#list.options.filter(({ value }) => !taken.has(value));
  }

  rememberLabels(): void {
    for (const { value, label } of this.#list.options) this.#labels.set(value, label);
  }

  find(typed: string): Found {
    if (this.asksEachTime) this.#list.search(typed);
    // The address may know better than to compare letters, so its results are neither filtered nor sorted.
    const matches = this.asksEachTime ? this.fetched : matchOptions(this.fetched, typed);
    const options = [...matches.slice(0, MOST_CHOICES), ...matchOptions(this.own, typed)];
    const key = this.#noteFor(options.length, matches.length > MOST_CHOICES);
    return { options, note: key && this.#host.getMessage(key) };
  }

  named(typed: string): ListedOption | undefined {
    return namedOption([...this.own, ...this.#list.options], typed);
  }

  labelOf(value: unknown): string | undefined {
    return this.own.find((option) => option.value === toText(value))?.label ?? this.#labels.get(toText(value));
  }

  #noteFor(count: number, isCut: boolean): string | undefined {
    const { status, hasFailed } = this.#list;
    // The failure has its line under the field, which a list would cover.
    if (hasFailed) return;
    if (status === 'loading') return 'LOADING';
    if (status === 'idle') return 'TYPE_TO_SEARCH';
    if (isCut) return 'OPTIONS_CUT';
    if (!count) return 'NO_RESULTS';
  }
}
