import { t } from '@popsmith/ui/i18n/t';

const PATIENCE_MS = 30_000;

/** A request that never answers would hold up every save after it. */
export function inTime<T>(answer: T | Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(t('The server does not answer.'))), PATIENCE_MS);
    Promise.resolve(answer)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
