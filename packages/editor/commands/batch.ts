import type { Command } from '../state/types';

/** Several commands as one undo step. */
export const batch = (name: string, commands: Command[]): Command => ({
  name,
  apply: (draft, manifests) => commands.forEach((command) => command.apply(draft, manifests)),
});
