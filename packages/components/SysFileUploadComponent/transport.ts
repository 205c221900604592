import { endpointUrl, type Attachment, type Endpoint, type FileSettings } from '@claspo/common/files/types';
import { isRecord } from '@claspo/common/utils/objects';
import { toText } from '@claspo/common/utils/toText';
import type { Failure } from '@claspo/common/validation/types';

/** How files get to where they are kept. Both methods reject when they fail. */
export interface Transport {
  /** Rejects with a `Refusal` where trying again would not help. */
  upload(file: File, onProgress: (fraction: number) => void, signal: AbortSignal): Promise<Partial<Attachment>>;
  remove(file: Attachment): Promise<unknown>;
}

export class Refusal extends Error {
  constructor(readonly failure: Failure) {
    super(failure.key);
  }
}

/** The server has no room for the file now, and may have later. */
export class NoRoom extends Error {}

/** A transfer that has not moved for this long counts as failed, so that a submit never waits for ever. */
const STALLED_MS = 60_000;

/** Not `fetch`, which cannot tell the progress of an upload. */
function send(
  method: string,
  url: string,
  body: FormData | string,
  onProgress?: (fraction: number) => void,
  signal?: AbortSignal,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    const abort = (): void => request.abort();
    let timer = setTimeout(abort, STALLED_MS);
    signal?.addEventListener('abort', abort);
    request.upload.onprogress = ({ loaded, total }) => {
      clearTimeout(timer);
      timer = setTimeout(abort, STALLED_MS);
      onProgress?.(total ? loaded / total : 0);
    };
    request.onloadend = () => {
      clearTimeout(timer);
      let answer: unknown = request.responseText;
      try {
        answer = JSON.parse(request.responseText);
      } catch {
        // An endpoint may answer with a bare file name.
      }
      if (request.status >= 200 && request.status < 300) resolve(answer);
      else if (isRecord(answer) && typeof answer.errorKey === 'string')
        reject(new Refusal({ key: answer.errorKey, params: answer.params as Failure['params'] }));
      else if (isRecord(answer) && answer.limit && request.status >= 429) reject(new NoRoom());
      else reject(new Error(`${url} answered ${request.status}`));
    };
    request.open(method, url);
    request.send(body);
  });
}

export function formOf({ params = [] }: FileSettings, fields: Record<string, string | File>): FormData {
  const form = new FormData();
  const pairs = Array.isArray(params) ? params.map(({ name, value }) => [name, value]) : Object.entries(params);
  for (const [name, value] of [...pairs, ...Object.entries(fields)]) if (name) form.set(name, value ?? '');
  return form;
}

export const serverTransport = (apiUrl: string, query: Record<string, string>): Transport => ({
  upload: (file, ...rest) =>
    send(
      'POST',
      `${apiUrl}/uploads?${new URLSearchParams(query)}`,
      formOf({}, { file }),
      ...rest,
    ) as Promise<Attachment>,
  async remove({ id }) {
    if (id) return send('POST', `${apiUrl}/uploads/${id}/remove`, '');
  },
});

/** Speaks as Vueform's file element does, so a backend written for that needs no change. */
export function endpointTransport(settings: FileSettings, context: { formKey: string; path: string }): Transport {
  const call = (
    endpoint: Endpoint | undefined,
    file: string | File,
    onProgress?: (fraction: number) => void,
    signal?: AbortSignal,
  ): Promise<unknown> =>
    send(
      (isRecord(endpoint) && endpoint.method) || 'POST',
      endpointUrl(endpoint) ?? '',
      formOf(settings, { ...context, file }),
      onProgress,
      signal,
    );
  return {
    async upload(file, onProgress, signal) {
      const answer = await call(settings.uploadEndpoint, file, onProgress, signal);
      const ref = isRecord(answer) ? (answer.tmp ?? answer.id ?? answer.url) : answer;
      if (!ref || typeof ref === 'object') throw new Error('The upload endpoint did not name the file');
      return { ref: toText(ref).trim() };
    },
    async remove({ ref }) {
      if (ref && endpointUrl(settings.removeEndpoint)) return call(settings.removeEndpoint, ref);
    },
  };
}

/** For the editor's preview, which stores nothing. */
export const idleTransport: Transport = { upload: async () => ({}), remove: async () => {} };
