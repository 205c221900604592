import type { Widget } from '../document/types';
import { toArray } from '../utils/objects';

const SIGN_UP_KEYS = ['signedUp', 'notSignedUp'] as const;

/** In each list. A draft that has more cannot be published. */
export const MOST_NAMED = 100;

/** The widgets whose sign-ups this one's targeting asks about, each with the key that names it. */
export const namedWidgets = ({ display }: Pick<Widget, 'display'>): { key: string; id: string }[] =>
  SIGN_UP_KEYS.flatMap((key) =>
    toArray(display?.targeting?.[key] || undefined)
      .slice(0, MOST_NAMED)
      .map((id) => ({ key, id: String(id) })),
  );
