import { resolveProps } from '@claspo/common/document/resolveProps';
import type { Widget, WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { PRIZE_TAG } from '@claspo/common/prizes/mergeTags';
import { own } from '@claspo/common/utils/objects';
import type { Needs } from './findNeeds';

/** The events that the SDK's `observeDraw` and `observePrizes` listen for. */
const OBSERVES_PRIZES = /\b(prizeDrawn|prizesChanged)\b/;

interface PrizePlan {
  /** Where a visitor is taken whose prize comes late: to the first view that shows it, rather not as a game. */
  resultView: number;
  /** Whether anything shows the labels of the whole pool. */
  listsPrizes: boolean;
}

/** Nothing for a widget that has no way to show a prize. It does not ask for a pool, which may come after the release. */
export function planPrizes(widget: Widget, { components }: Needs): PrizePlan | undefined {
  const showsPrize = (node: WidgetNode): boolean => {
    const component = own(components, node.name);
    const translations = Object.values(widget.translations ?? {}).map((texts) => own(texts, node.id));
    // Formatting may begin or end inside a merge tag.
    const texts = JSON.stringify([resolveProps(node, component?.manifest), translations]).replace(/<[^<>]*>/g, '');
    return OBSERVES_PRIZES.test(component?.part.code ?? '') || PRIZE_TAG.test(texts);
  };
  const isGame = (node: WidgetNode): boolean => own(components, node.name)?.manifest.componentType === 'GAME';
  const showing = widget.document.views.flatMap((view, index) =>
    [...walkNodes([view])].filter(({ node }) => showsPrize(node)).map(({ node }) => ({ node, index })),
  );
  const result = showing.find(({ node }) => !isGame(node)) ?? showing[0];
  const listsPrizes = Object.values(components).some(({ part }) => part.code.includes('prizesChanged'));
  return result && { resultView: result.index, listsPrizes };
}
