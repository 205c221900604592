import type { PoolPrize } from '@claspo/common/prizes/types';
import { editorLanguage, t } from '../i18n/t';

/** How much is left of a prize, in a word or two. */
export function supplyText({ left }: Pick<PoolPrize, 'left'>): string {
  if (left === undefined) return t('No limit');
  return left ? t('{number} left', { number: left.toLocaleString(editorLanguage()) }) : t('None left');
}

/** Whether it can be won, and its winners then get no code. */
export const lacksCode = ({ noPrize, weight, codeKind }: PoolPrize): boolean =>
  !noPrize && weight > 0 && codeKind === 'none';
