import type { LayoutFunction, LayoutState } from '../layouts/types';
import type { Embed } from './types';

/** Follows the visitor through the views, and counts each the first time that it shows. */
export const countSteps =
  (embed: Embed, layout: LayoutFunction): LayoutFunction =>
  (widget, context) => {
    const reached = [widget.viewIndex];
    let isViewCounted = false;
    embed.steps = reached;

    const countStep = (index: number): unknown =>
      fetch(`${widget.options.config.apiUrl}/events`, {
        method: 'POST',
        mode: 'no-cors',
        credentials: 'omit',
        keepalive: true,
        body: JSON.stringify({ type: 'step', release: embed.release, steps: [index] }),
      }).catch(() => {});
    widget.events.on('viewChanged', (index) => {
      const known = reached.indexOf(index);
      if (known >= 0) reached.splice(known, 1);
      else if (isViewCounted && embed.reason === 'showing' && embed.allowed()) countStep(index);
      reached.push(index);
    });

    const report = (state: LayoutState): void => {
      context.report(state);
      // The presenter counts a view after the first paint, together with all the steps until then.
      if (state === 'showing') requestAnimationFrame(() => setTimeout(() => (isViewCounted = true)));
      else isViewCounted = false;
    };
    return layout(widget, { ...context, report });
  };
