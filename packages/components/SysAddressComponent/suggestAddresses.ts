// Fetched only where the owner has set an address for suggestions.
import { namedOption } from '@claspo/common/choices/matchOptions';
import { textAt, type FetchedOption } from '@claspo/common/choices/readList';
import { RemoteList } from '@claspo/common/choices/RemoteList';
import type { ListSource } from '@claspo/common/choices/source';
import type { adoptStyles } from '@claspo/common/dom/adoptStyles';
import { Suggestions } from '@claspo/common/dom/search/Suggestions';
import styles from '@claspo/common/dom/search/suggestions.css';
import { countriesIn } from '@claspo/common/utils/countries';
import type { WcElement } from '@claspo/renderer/sdk/WcElement';
import { PART_NAMES, type Address } from './addressParts';

const MOST_SUGGESTIONS = 10;

interface SuggestOptions {
  source: ListSource;
  fill(address: Address): void;
  adoptStyles: typeof adoptStyles;
}

/** Services give a country as its code, or as its name in English or in the language that was asked for. */
function countryCode(text: string, language: string): string | undefined {
  const countries = [...countriesIn(language), ...countriesIn('en')];
  return (countries.find(({ value }) => value === text.toUpperCase()) ?? namedOption(countries, text))?.value;
}

/** The parts that the owner has named keys for. With none for the street, that is the suggestion's label. */
function toParts({ item, label }: FetchedOption, { partKeys }: ListSource, language: string): Address {
  const address: Address = { street: label };
  for (const name of PART_NAMES) {
    const keys = partKeys?.[name]?.split('+') ?? [];
    const text = keys
      .map((key) => textAt(item, key.trim()))
      .filter(Boolean)
      .join(' ');
    if (name === 'country') {
      const country = countryCode(text, language);
      if (country) address.country = country;
    } else if (keys.length) address[name] = text;
  }
  return address;
}

/** Offers addresses under the street's field. They are only a help, so a failure shows nothing and typing goes on. */
export function suggestAddresses(
  host: WcElement,
  input: HTMLInputElement,
  { source, fill, adoptStyles }: SuggestOptions,
): void {
  const language = host.getLanguage();
  const show = (): void => suggestions.show({ options: list.options.slice(0, MOST_SUGGESTIONS) });
  const list = new RemoteList(source, language, show);
  const search = (): void => {
    list.search(input.value);
    show();
  };
  const suggestions: Suggestions<FetchedOption> = new Suggestions(input, {
    onOpen: search,
    onPick(option) {
      fill(toParts(option, source, language));
      suggestions.close();
    },
  });

  adoptStyles(host.getRootElement(), styles);
  input.after(suggestions.list);
  // What the browser fills in was not typed, and is not sent to anyone.
  host.listen(input, 'input', ({ inputType }: Partial<InputEvent>) => {
    if (inputType && inputType !== 'insertReplacementText') search();
  });
  host.listen(input, 'blur', () => list.stop());
  host.signal.addEventListener('abort', () => list.stop());
}
