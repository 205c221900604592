import type { StepPlan } from '@claspo/common/submission/planSteps';
import type { LiveWidget } from '../../widget/LiveWidget';
import type { Lead, Sender, Step } from '../createSender';
import type { Embed } from '../types';
import { withPlainArrays } from '../withPlainArrays';
import { forgetLead, sendOrResume } from './resumeLead';

/** Answers what the form then sends with. `restored` has the answers of a step that waits since an earlier page. */
export type JoinSteps = (
  embed: Embed,
  widget: LiveWidget,
  sender: Sender,
  restored: Lead['data'] | undefined,
  signal: AbortSignal,
) => Sender['send'];

/** Tells the server whether a further step may follow, so that a destination can wait and get the lead whole. */
export const joinSteps =
  ({ openViews, lastViews }: StepPlan): JoinSteps =>
  (embed, widget, sender, restored = {}, signal) => {
    /** The last confirmed step, while the server takes its lead to be open. */
    let open: Step | undefined;

    // This is not retried: where it is lost, the server stops waiting by itself.
    const close = (): void => {
      if (!open) return;
      const body = withPlainArrays(() => JSON.stringify({ ...open, isOpen: false }));
      const url = `${widget.options.config.apiUrl}/submissions`;
      fetch(url, { method: 'POST', credentials: 'omit', keepalive: true, body }).catch(() => {});
      open = undefined;
    };
    const closeIfOwn = (event: Event): void => {
      if ((event as CustomEvent<{ id: string }>).detail.id === embed.id) close();
    };
    addEventListener('pagehide', close, { signal });
    embed.page.events.addEventListener('closed', closeIfOwn, { signal });
    signal.addEventListener('abort', close);
    widget.events.on('reset', () => {
      close();
      restored = {};
      forgetLead(embed.storage);
    });
    widget.events.on('viewChanged', (index) => {
      if (!open || !lastViews.includes(index)) return;
      close();
      // Whoever starts the form again from here begins a new lead.
      sender.resume();
      forgetLead(embed.storage);
    });

    return async (lead) => {
      // A view that has not been built yet has no fields, and a step must not drop the answers that it had.
      const kept = Object.entries(restored).filter(
        ([name]) => Object.hasOwn(lead.data, name) || !widget.form.getControl(name),
      );
      const data = { ...Object.fromEntries(kept), ...lead.data };
      const before = open;
      open = undefined;
      const isOpen = openViews.includes(widget.viewIndex);
      const result = await sendOrResume(sender, embed.storage, { ...lead, data, isOpen });
      const sent = sender.last();
      if (result.status === 'failed' || result.status === 'invalid') open = before;
      // A step that adds no answer is not sent again, so the server has not heard that it was the last.
      else if (sent?.isOpen || sent?.step === before?.step) open = sent;
      if (open === sent && !sent?.isOpen) close();
      return result;
    };
  };
