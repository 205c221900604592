import { ListError } from './readList';

export const LIST_TIMEOUT_SECONDS = 8;
export const LARGEST_LIST_MEGABYTES = 2;

/** Stops reading at the limit, since an answer need not say how long it is. */
async function readText({ body }: Response): Promise<string> {
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    bytes += chunk.value.length;
    if (bytes > LARGEST_LIST_MEGABYTES * 1024 * 1024) throw new ListError('large');
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text;
}

/** A plain GET with no cookies, which needs no preflight. It rejects with a `ListError`, also once `signal` aborts. */
export async function fetchJson(url: string, signal: AbortSignal): Promise<unknown> {
  const aborter = new AbortController();
  const abort = (): void => aborter.abort();
  const timer = setTimeout(abort, LIST_TIMEOUT_SECONDS * 1000);
  signal.addEventListener('abort', abort);
  try {
    const headers = { accept: 'application/json' };
    const response = await fetch(url, { signal: aborter.signal, credentials: 'omit', headers });
    if (!response.ok) throw new ListError('status', response.status);
    return JSON.parse(await readText(response));
  } catch (error) {
    if (error instanceof ListError) throw error;
    if (error instanceof SyntaxError) throw new ListError('json');
    throw new ListError(aborter.signal.aborted ? 'slow' : 'unreachable');
  } finally {
    clearTimeout(timer);
    // This ends a download that was given up.
    abort();
  }
}
