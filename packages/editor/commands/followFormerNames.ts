import { followRenames } from '@claspo/common/document/followRenames';
import type { Command } from '../state/types';

/** Brings the open widget in line with a new build, in which components or their props may have been renamed. */
export const followFormerNames: Command = { name: 'followFormerNames', apply: followRenames };
