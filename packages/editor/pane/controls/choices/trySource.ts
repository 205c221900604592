import { fetchJson, LARGEST_LIST_MEGABYTES, LIST_TIMEOUT_SECONDS } from '@claspo/common/choices/fetchJson';
import { ListError, readList, type FetchedOption } from '@claspo/common/choices/readList';
import { addressOf, type ListSource } from '@claspo/common/choices/source';
import { t } from '@popsmith/ui/i18n/t';
import { itemKeysIn, listPathsIn } from './guessKeys';

/** What an address answered, or why it did not. */
export type Trial = { data: unknown } | { error: string };

/** A browser does not say why a request failed. One that needs no permission tells a refusal from silence. */
const answersAtAll = (url: string): Promise<boolean> =>
  fetch(url, { mode: 'no-cors', credentials: 'omit', signal: AbortSignal.timeout(LIST_TIMEOUT_SECONDS * 1000) }).then(
    () => true,
    () => false,
  );

async function explainFetch({ fault, status = 0 }: ListError, url: string): Promise<string> {
  if (fault === 'status') return t('The address answered with the status {status}.', { status });
  if (fault === 'json') return t('The answer is not JSON. Is this the address of a web page?');
  if (fault === 'slow') return t('No answer came within {seconds} seconds.', { seconds: LIST_TIMEOUT_SECONDS });
  if (fault === 'large')
    return t('The answer is larger than {size} MB. Ask for less, or search with {query}.', {
      size: LARGEST_LIST_MEGABYTES,
    });
  if (await answersAtAll(url))
    return t(
      'The server does not let other sites read its answer (CORS). It must send the header Access-Control-Allow-Origin.',
    );
  if (location.protocol === 'https:' && /^http:/i.test(url)) return t('A page on https:// cannot fetch from http://.');
  return t('Nothing answers at this address. Check its spelling and your connection.');
}

/** Asks as a visitor's browser would. */
export async function trySource(source: ListSource, query: string, language: string): Promise<Trial> {
  if (source.url.startsWith('/'))
    return {
      error: t('A path is fetched from the site that shows the widget. To try it here, give the whole address.'),
    };
  const url = addressOf(source, query, language);
  try {
    return { data: await fetchJson(url, new AbortController().signal) };
  } catch (error) {
    return { error: await explainFetch(error as ListError, url) };
  }
}

/** The options that the keys find in an answer, or what is wrong with the keys. */
export function readTrial(data: unknown, source: ListSource): FetchedOption[] | string {
  try {
    return readList(data, source);
  } catch (error) {
    if (!(error instanceof ListError)) throw error;
    if (error.fault === 'listPath') {
      const lists = listPathsIn(data).join(', ');
      const missing = t('There is no list at “{path}”.', { path: source.listPath ?? '' });
      if (Array.isArray(data)) return `${missing} ${t('The answer itself is the list, so leave the path empty.')}`;
      return lists ? `${missing} ${t('The answer has lists at: {paths}.', { paths: lists })}` : missing;
    }
    const key = error.fault === 'labelKey' ? source.labelKey : source.valueKey;
    const keys = itemKeysIn(data, source.listPath).join(', ');
    const missing = key ? t('No item has a text at “{key}”.', { key }) : t('Name the key of the label.');
    return keys ? `${missing} ${t('The first item has: {keys}.', { keys })}` : missing;
  }
}
