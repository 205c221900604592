import { SAMPLE_CODE } from '@claspo/common/prizes/labels';
import { pickByWeight } from '@claspo/common/prizes/pickByWeight';
import type { Draw, PoolPrize, StartingPrize } from '@claspo/common/prizes/types';
import type { LiveWidget } from '../widget/LiveWidget';
import { announceDraw } from './announce';

type PreviewPrize = StartingPrize & Partial<Pick<PoolPrize, 'code' | 'codeKind' | 'left'>>;

function drawFrom(prizes: PreviewPrize[], widget: LiveWidget): Draw {
  const left = prizes.filter((prize) => prize.left !== 0);
  const drawn = pickByWeight(left, Math.random());
  if (!drawn) return { status: 'allGone' };
  const { id, noPrize, codeKind } = drawn;
  const { label } = widget.options.pack.prizes?.find((prize) => prize.id === id) ?? drawn;
  const code = drawn.code ?? (noPrize || codeKind === 'none' ? undefined : SAMPLE_CODE);
  return { status: noPrize ? 'noPrize' : 'won', prize: { id, label, code } };
}

/** Lets a preview draw once, by the pool's odds and with no server. A single-use code is stood in for. */
export function playInPreview(widget: LiveWidget, loadPrizes: () => PreviewPrize[] | Promise<PreviewPrize[]>): void {
  widget.options.send = async () => {
    await announceDraw(widget, widget.draw ?? drawFrom(await loadPrizes(), widget));
    return { status: 'stored' };
  };
}
