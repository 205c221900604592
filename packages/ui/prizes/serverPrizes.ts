import { api, widgetPath } from '../api';
import type { CodeSheet, PrizeStore } from './types';

const sendSheet = <Answer>(path: string, { content, column }: CodeSheet): Promise<Answer> =>
  api('POST', `${path}?column=${column ?? ''}`, content);

/** The pool of a widget on the Popsmith server that serves the page. */
export function serverPrizes(widgetId: string): PrizeStore {
  const pool = widgetPath(widgetId, '/prizes');
  const codes = (prizeId: string): string => `${pool}/${encodeURIComponent(prizeId)}/codes`;
  return {
    load: () => api('GET', pool),
    save: (prizes) => api('PUT', pool, { prizes }),
    checkCodes: (sheet) => sendSheet('/api/prize-codes/check', sheet),
    importCodes: (prizeId, sheet) => sendSheet(codes(prizeId), sheet),
    generateCodes: (prizeId, recipe) => api('POST', `${codes(prizeId)}/generate`, recipe),
    codesUrl: (prizeId, format) => `${codes(prizeId)}.${format}?raw=true`,
  };
}
