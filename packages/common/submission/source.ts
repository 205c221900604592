import type { Environment } from '../document/types';

/** The query parameters that are kept, without their `utm_`. */
export const UTM_NAMES = ['source', 'medium', 'campaign', 'term', 'content'] as const;

/** Where a lead came from. The addresses have no query, fragment or credentials. */
export interface LeadSource {
  page: string | null;
  referrer: string | null;
  device: Environment | null;
  utm: Partial<Record<(typeof UTM_NAMES)[number], string>>;
}
