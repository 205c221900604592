import type { Rules } from '../types';

/** The rules of a widget that has none. */
export const atOnce: Rules = (embed) => {
  embed.show();
  return () => embed.show(true);
};
