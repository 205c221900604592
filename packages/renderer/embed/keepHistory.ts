import type { History } from '@claspo/common/display/shouldShow';
import type { WidgetStorage } from './types';

/** Notes what the visitor did just now, for the frequency rules. */
export function keepHistory(storage: WidgetStorage, what: keyof History): void {
  storage.set('history', { ...(storage.get('history') as History | undefined), [what]: Date.now() });
}
