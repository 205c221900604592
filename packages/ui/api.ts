import type { ProblemDocument } from '@claspo/common/api/types';
import { t } from './i18n/t';
import { serverUrl } from './serverUrl';

export class ApiError extends Error {
  constructor(
    /** 0 when the server was not reached. */
    readonly status: number,
    readonly problem: Partial<ProblemDocument> = {},
    /** The seconds that the server asks to wait, or 0. */
    readonly retryAfter = 0,
  ) {
    super(
      problem.detail ??
        (status ? t('The server answered with status {status}.', { status }) : t('The server cannot be reached.')),
    );
  }
}

/** The error for a response that is not OK, or for none at all. */
export async function errorOf(response: Response | undefined): Promise<ApiError> {
  if (!response) return new ApiError(0);
  const problem = (await response.json().catch(() => ({}))) as Partial<ProblemDocument>;
  return new ApiError(response.status, problem, Number(response.headers.get('retry-after')) || 0);
}

export const widgetPath = (id: string, rest = ''): string => serverUrl(`/api/widgets/${encodeURIComponent(id)}${rest}`);

/** A query string of the values that are set. */
export function query(values: Record<string, string | number | boolean | null | undefined>): string {
  const pairs = Object.entries(values).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
  return pairs.length ? `?${new URLSearchParams(pairs)}` : '';
}

/** A file is sent as it is; any other body becomes JSON. Throws an `ApiError`. */
export async function request<Answer = void>(method: string, path: string, body?: unknown): Promise<Answer> {
  const response = await fetch(serverUrl(path), {
    method,
    headers: body === undefined ? {} : { 'content-type': 'application/json' },
    body: body instanceof Blob ? body : JSON.stringify(body),
  }).catch(() => undefined);

  if (!response?.ok) throw await errorOf(response);
  return (response.status === 204 ? undefined : await response.json()) as Answer;
}

/** As `request`, but a session that has ended leads to the sign-in page and back. */
export async function api<Answer = void>(method: string, path: string, body?: unknown): Promise<Answer> {
  try {
    return await request<Answer>(method, path, body);
  } catch (error) {
    if (error instanceof ApiError && error.status === 401)
      location.assign(serverUrl(`/signin.html${query({ next: location.pathname + location.search + location.hash })}`));
    throw error;
  }
}
