import { createStorage } from './createStorage';
import { joinPage } from './pageApi';
import type { Embed, Load, PageForm, Presenter, Rules } from './types';

type Bundle = (embed: Embed, load: Load) => Presenter;

export interface StartOptions extends Pick<
  Embed,
  'id' | 'release' | 'script' | 'server' | 'utm' | 'importUrl' | 'spot' | 'quietMs'
> {
  /** Left out, it is fetched when the widget is about to show. */
  bundle?: Bundle;
  rules?: Rules;
  requireConsent?: boolean;
  /** The number by which a split chose this release. */
  roll?: number;
}

/** All that runs before a widget is wanted. */
export const startWidget = (options: StartOptions): void => {
  const { id, release, script, rules } = options;
  const page = joinPage();
  const known = page.widgets.get(id);
  if (known) return known.restart(script);

  const allowed = (): boolean => page.consent ?? !options.requireConsent;
  const storage = createStorage(`popsmith:${id}:`, allowed, page.events);
  const filesUrl = new URL(`${id}/${release}/`, script.src).href;
  let presenter: Presenter | undefined;
  let watching: AbortController | undefined;
  let open: (() => void) | undefined;
  /** Goes up with each show, close and removal, so that a show which is still loading knows that it was overtaken. */
  let turn = 0;
  let retryQuery = '';

  const load = ((file) =>
    options.importUrl(filesUrl + file + retryQuery).catch((error) => {
      // Browsers remember that an address failed.
      retryQuery = '?' + Date.now();
      throw error;
    })) as Load;
  const prepare = async (): Promise<Presenter> => {
    const bundle = options.bundle ?? (await load<Bundle>('widget.js')).default;
    presenter ??= bundle(embed, load);
    return presenter;
  };

  const embed: Embed = {
    ...options,
    filesUrl,
    page,
    storage,
    allowed,
    reason: 'loading',
    show(asked) {
      turn++;
      const ownTurn = turn;
      const wanted = (): boolean => ownTurn === turn;
      if (embed.reason !== 'showing') embed.reason = 'loading';
      prepare()
        .then((ready) => ready.show(wanted, asked))
        .catch((error) => {
          console.error(error);
          if (wanted()) embed.reason = 'load-failed';
        });
    },
    remove(reason) {
      turn++;
      presenter?.remove();
      embed.reason = reason;
    },
  };
  const start = (): void => {
    watching = new AbortController();
    if (rules) open = rules(embed, watching.signal);
    else embed.show();
  };

  if (options.roll) storage.set('variant', options.roll);
  // The widget may show only on a later page, whose address no longer names the campaign.
  if (options.utm) storage.set('utm', [Date.now(), options.utm]);
  // A lead from an earlier page goes out even where the widget will not show.
  const sendWaiting = (): void => {
    if (storage.get('outbox')) prepare().catch(console.error);
  };
  page.events.addEventListener('consent', sendWaiting);
  sendWaiting();
  start();

  page.add(id, {
    open: () => (open ? open() : embed.show(true)),
    close() {
      turn++;
      if (embed.reason === 'loading' || embed.reason === 'queued') embed.reason = 'closed';
      presenter?.close();
    },
    destroy() {
      watching?.abort();
      watching = undefined;
      embed.remove('destroyed');
    },
    form: (call, args) =>
      void load<PageForm>('form.js')
        .then((file) => file.default(embed, call, args))
        .catch(console.error),
    explain: () => ({ showing: embed.reason === 'showing', reason: embed.reason, release }),
    restart(again) {
      // A second snippet beside the first changes nothing. One that a router has put in its place takes over.
      if (!watching || !embed.script.isConnected) embed.script = again;
      if (!watching) start();
      else if (embed.reason === 'no-place') embed.show();
    },
  });
};
