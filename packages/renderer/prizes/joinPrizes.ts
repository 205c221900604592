import { detach } from '@claspo/common/dom/detach';
import type { Draw, DrawAnswer, PrizeLabel } from '@claspo/common/prizes/types';
import type { Delivery, Post } from '../embed/createSender';
import type { Embed } from '../embed/types';
import type { LayoutFunction } from '../layouts/types';
import type { LiveWidget } from '../widget/LiveWidget';
import { announceDraw, announcePrizes } from './announce';

interface PrizeLink {
  /** Sends as `transport` does, and reads the draw from each answer. */
  post: Post;
  around(layout: LayoutFunction): LayoutFunction;
}

/** A release holds the labels that the pool had then. A game asks for today's, once. */
function refreshWhenWanted(widget: LiveWidget): void {
  const { config, pack } = widget.options;
  const stop = widget.events.on('prizesWanted', () => {
    stop();
    fetch(`${config.apiUrl}/prizes?release=${config.releaseId}&language=${pack.language}`, { credentials: 'omit' })
      .then((response) => response.json())
      .then(({ prizes }: { prizes?: PrizeLabel[] }) => prizes && !widget.draw?.prize && announcePrizes(widget, prizes))
      .catch(() => {});
  });
}

/**
 * Brings the server's draw to a published widget. A lead that waited offline is answered while no button is pressed,
 * perhaps on a later page. Its prize is then kept until the widget shows, on the view at `resultView`.
 */
export function joinPrizes(embed: Embed, resultView: number, transport: Post = fetch): PrizeLink {
  const { storage } = embed;
  let current: LiveWidget | undefined;
  let lastDraw: Draw | undefined;
  let isSending = false;

  const showUnseen = async (): Promise<void> => {
    const widget = current;
    const unseen = storage.get('prize') as Draw | undefined;
    if (!widget || !unseen || embed.reason !== 'showing') return;
    storage.set('prize', undefined);
    // The button still says that sending failed.
    detach(widget.root.querySelector('.notice'));
    await announceDraw(widget, unseen);
    if (unseen.prize) widget.showView(resultView, true);
  };
  const keepForLater = (draw: Draw): void => {
    // Each further step is answered with the prize again, and only a visitor who is waiting needs to hear of none.
    if (current?.draw?.prize || !(draw.prize || current?.draw)) return;
    storage.set('prize', draw);
    if (draw.status === 'won' && embed.reason !== 'showing') embed.show(true);
    void showUnseen();
  };
  embed.page.events.addEventListener('shown', () => void showUnseen());

  return {
    async post(url, request) {
      const response = await transport(url, request);
      const reading = response.clone().json() as Promise<DrawAnswer & { id?: string }>;
      const answer = await reading.catch(() => undefined);
      if (response.ok && answer?.id) {
        lastDraw = { status: answer.draw ?? 'allGone', prize: answer.prize } as Draw;
        if (!isSending) keepForLater(lastDraw);
      }
      return response;
    },

    around: (layout) => (widget, context) => {
      const { options } = widget;
      const send = options.send?.bind(options) as NonNullable<typeof options.send>;
      current = widget;
      refreshWhenWanted(widget);
      options.send = async (data, today) => {
        isSending = true;
        const result: Delivery = await send(data, today).finally(() => {
          isSending = false;
        });
        const isStored = result.status === 'stored' || result.status === 'subscribed';
        if (isStored && lastDraw) await announceDraw(widget, lastDraw);
        else if (result.retry && !widget.draw?.prize) await announceDraw(widget, { status: 'waiting' });
        return result;
      };
      return layout(widget, context);
    },
  };
}
