import type { LayoutFunction } from '../layouts/types';
import type { LiveWidget } from '../widget/LiveWidget';
import type { Embed, PageEvent } from './types';

/** What the events call the widget, and its variant where the release is one of a test. */
interface EventNames {
  widget: string;
  variant?: string;
}

/** Pushes each showing, step, close and lead to the page's `dataLayer`, once, and with nothing that the visitor typed. */
export function tellDataLayer(embed: Embed, names: EventNames, layout: LayoutFunction): LayoutFunction {
  let widget: LiveWidget | undefined;
  /** The views that this showing has reached. It is empty until the showing has been told. */
  const reached = new Set<number>();
  let hasLead = false;

  const push = (name: string): void => {
    if (!embed.allowed()) return;
    const page = window as { dataLayer?: object[] };
    page.dataLayer ??= [];
    try {
      // A tag manager keeps a key's value from one event to the next, so every event has all the keys.
      page.dataLayer.push({
        event: `popsmith_${name}`,
        popsmith_widget_id: embed.id,
        popsmith_widget_name: names.widget,
        popsmith_release: embed.release,
        popsmith_variant: embed.roll ? (names.variant ?? embed.release) : undefined,
        popsmith_step: widget && widget.viewIndex + 1,
      });
    } catch (error) {
      // The page's own `push` must not stop the form.
      console.error(error);
    }
  };
  const tellShown = (): void => {
    if (!widget || reached.size || embed.reason !== 'showing' || !embed.allowed()) return;
    reached.add(widget.viewIndex);
    push('shown');
  };
  const onOwn = (name: PageEvent, listener: () => void): void =>
    embed.page.events.addEventListener(name, (event) => {
      if ((event as CustomEvent<{ id: string }>).detail.id === embed.id) listener();
    });

  onOwn('shown', tellShown);
  embed.page.events.addEventListener('consent', tellShown);
  onOwn('closed', () => {
    // A built-in widget whose container is drawn anew goes on with the same showing.
    if (embed.reason === 'no-place') return;
    if (reached.size) push('closed');
    reached.clear();
  });
  onOwn('CONTACT_DATA_SUBMIT', () => {
    // A form may send at several of its steps, and they are one lead.
    if (!hasLead) push('lead');
    hasLead = true;
  });

  return (mounted, context) => {
    if (widget) hasLead = false;
    widget = mounted;
    reached.clear();
    mounted.events.on('viewChanged', (index) => {
      if (!reached.size || reached.has(index)) return;
      reached.add(index);
      push('step');
    });
    return layout(mounted, context);
  };
}
