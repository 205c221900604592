import type { DisplayRules } from '@claspo/common/display/types';
import { h } from '@claspo/common/dom/h';
import type { Form } from '@claspo/common/form/Form';
import type { Frame, LayoutFunction, LayoutState } from '../layouts/types';
import { LiveWidget } from '../widget/LiveWidget';
import type { WidgetOptions } from '../widget/types';
import { createSender, type Post } from './createSender';
import type { keepHistory } from './keepHistory';
import type { JoinSteps } from './leads/joinSteps';
import type { readSource } from './leads/readSource';
import type { Embed, PageEvent, Presenter, VisitorPack } from './types';

interface Content extends Pick<WidgetOptions, 'document' | 'components' | 'validateOn'> {
  layout: LayoutFunction;
  display?: DisplayRules;
  /** In the widget's own language. */
  pack: VisitorPack;
  choosePack?(script: HTMLScriptElement): Promise<VisitorPack | undefined>;
  /** Given where an author's component makes markup as it draws. */
  loadSanitizer?(): Promise<void>;
  /** Given where frequency rules need to know what the visitor did. */
  remember?: typeof keepHistory;
  /** Left out where the widget keeps no source. */
  readSource?: typeof readSource;
  /** Given where one sending step may follow another. */
  joinSteps?: JoinSteps;
  /** Given where a lead must bring a proof of work. */
  post?: Post;
}

/** Gives each field its answer as it joins the form, until the returned function is called. */
function restoreAnswers(form: Form, answers: Record<string, unknown> = {}): () => void {
  const left = new Map(Object.entries(answers));
  return form.events.on('change', (name) => {
    const value = left.get(name);
    if (left.delete(name)) form.getControl(name)?.setValue(value, { skipValidation: true });
  });
}

/** A snippet in the head may run before there is a body. */
const waitForBody = (): Promise<unknown> | undefined =>
  document.body ? undefined : new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));

/** Builds the widget when it is wanted, and tells the page and the server what becomes of it. */
export function createPresenter(embed: Embed, content: Content): Presenter {
  const { id, release, storage, page } = embed;
  const apiUrl = new URL(`${embed.server ?? '../'}api/public/widgets/${id}`, embed.script.src).href;
  let frame: Frame | undefined;
  let mounted: AbortController | undefined;
  let current: LiveWidget;
  let showing = false;
  let counted = false;
  let sent = false;

  const tell = (name: PageEvent, detail?: object): unknown =>
    page.events.dispatchEvent(new CustomEvent(name, { detail: { id, release, ...detail } }));
  const count = (type: string): void => {
    const source = content.readSource?.(embed, current);
    // Of the page's address, only the UTM source goes with a count.
    const utm = source?.page.match(/utm_source=[^&]*/)?.[0];
    // Unlike `sendBeacon`, this can go without cookies.
    fetch(`${apiUrl}/events`, {
      method: 'POST',
      mode: 'no-cors',
      credentials: 'omit',
      keepalive: true,
      body: JSON.stringify({
        type,
        release,
        language: current.root.lang,
        device: source?.device,
        utm,
        steps: embed.steps,
      }),
    }).catch(() => {});
  };
  const countView = (): void => {
    if (!showing || counted || !embed.allowed()) return;
    count('view');
    counted = true;
  };
  const sender = createSender(
    `${apiUrl}/submissions`,
    storage,
    ({ data, language }) => {
      content.remember?.(storage, 'submitted');
      tell('CONTACT_DATA_SUBMIT', { data, language });
    },
    content.post,
  );

  const report = (state: LayoutState): void => {
    embed.reason = state;
    const wasShowing = showing;
    showing = state === 'showing';
    if (showing === wasShowing) return;
    if (showing) {
      content.remember?.(storage, 'shown');
      // After the first paint, and in a background tab not before it is looked at.
      requestAnimationFrame(() => setTimeout(countView));
    } else if (mounted && state !== 'no-place') {
      content.remember?.(storage, 'closed');
      // Leaving the thank-you view is no refusal.
      if (counted && !sent && embed.allowed()) count('close');
      counted = false;
    }
    tell(showing ? 'shown' : 'closed');
  };

  const remove = (): void => {
    const leaving = mounted;
    frame = undefined;
    mounted = undefined;
    leaving?.abort();
    if (showing) report('closed');
    counted = false;
    sent = false;
  };

  const mount = (pack: VisitorPack): Frame => {
    mounted = new AbortController();
    const { signal } = mounted;
    // Never rendered, so only a script that fills in everything finds it.
    const trap = h('textarea', { name: 'remarks', hidden: true, autocomplete: 'off' });
    const widget: LiveWidget = new LiveWidget({
      ...content,
      pack,
      config: { mode: 'live', widgetId: id, releaseId: release, apiUrl, assetsUrl: embed.filesUrl, storage },
      // A widget that was closed while a check ran has lost its fields, so `data` holds none of the answers.
      send: async (data, today) =>
        widget.host.isConnected
          ? send({
              release,
              language: pack.language,
              data,
              today,
              trap: trap.value || undefined,
              source: content.readSource?.(embed, widget),
            })
          : { status: 'failed' },
    });
    const restored = sender.resume();
    const send = content.joinSteps?.(embed, widget, sender, restored, signal) ?? sender.send;
    current = widget;
    widget.root.after(trap);
    embed.widget = widget;
    widget.events.on('reset', restoreAnswers(widget.form, restored));
    widget.events.on('reset', sender.forget);
    widget.events.on('close', () => frame?.close());
    widget.events.on('CONTACT_DATA_SUBMIT', () => {
      sent = true;
    });
    signal.addEventListener('abort', () => widget.destroy());
    return content.layout(widget, { title: pack.title, display: content.display ?? {}, embed, page, signal, report });
  };

  page.events.addEventListener('consent', countView);
  return {
    async show(wanted, asked) {
      const [pack] = await Promise.all([
        content.choosePack?.(embed.script),
        // Without it, text shows unformatted.
        content.loadSanitizer?.().catch(console.error),
        waitForBody(),
      ]);
      if (!wanted()) return;
      // Reopening keeps the answers, unless they have been sent.
      if (sent && !showing) remove();
      frame ??= mount(pack ?? content.pack);
      frame.open(asked);
    },
    close: () => frame?.close(),
    remove,
  };
}
