import type { SendResult, WidgetOptions } from '../widget/types';

const TIME_OUT_MS = 15_000;

/** Posts each lead as Popsmith's own route for submissions takes it. Any success of another server will do too. */
export function postLeads(url: URL, language: string): WidgetOptions['send'] {
  let last = { answers: '', submissionId: '' };
  return async (data, today): Promise<SendResult> => {
    const answers = JSON.stringify(data);
    // The same answers again are the same lead, so a second try stores nothing twice.
    if (answers !== last.answers)
      last = { answers, submissionId: crypto.getRandomValues(new Uint32Array(4)).join('-') };
    const request = new AbortController();
    const timer = setTimeout(() => request.abort(), TIME_OUT_MS);
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ submissionId: last.submissionId, language, today, data }),
      signal: request.signal,
    }).finally(() => clearTimeout(timer));
    if (response.ok) return { status: 'stored' };
    const body = (await response.json()) as { errors?: Record<string, string>; messages?: Record<string, string> };
    return body.errors ? { status: 'invalid', errors: body.errors, messages: body.messages } : { status: 'failed' };
  };
}
