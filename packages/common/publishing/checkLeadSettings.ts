import type { Problem } from '../document/types';
import { isRecord } from '../utils/objects';

/** What is wrong with a widget's `leads`. */
export function checkLeadSettings(leads: unknown): Problem[] {
  if (leads == null) return [];
  if (!isRecord(leads)) return [{ path: 'leads', message: `leads must be an object, not ${JSON.stringify(leads)}` }];
  return ['source', 'proofOfWork']
    .filter((key) => leads[key] != null && typeof leads[key] !== 'boolean')
    .map((key) => ({
      path: `leads,${key}`,
      message: `leads.${key} must be true or false, not ${JSON.stringify(leads[key])}`,
    }));
}
