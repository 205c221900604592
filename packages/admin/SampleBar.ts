import type { WidgetSummary } from '@claspo/common/api/types';
import { ApiError, query, request, widgetPath } from '@popsmith/ui/api';
import { baseStyles } from '@popsmith/ui/baseStyles';
import { define } from '@popsmith/ui/define';
import { editorLanguage, loadEditorLanguage, t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { serverUrl } from '@popsmith/ui/serverUrl';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { RunningWidget, type Hold } from './sample/RunningWidget';
import { logo } from './shared/brand';
import { pageUrl } from './shared/parts';

interface Note {
  text: string;
  /** The page has no widget on it. */
  isProblem?: boolean;
  links: [label: string, href: string][];
  running?: RunningWidget;
}

/** The strip above the sample shop that says which widget is on it, or why none is. */
export class SampleBar extends LitElement {
  static override properties = { note: { attribute: false }, hold: { attribute: false } };
  static override styles = [
    baseStyles,
    css`
      aside {
        flex-wrap: wrap;
        gap: 4px 16px;
        justify-content: center;
        min-height: 40px;
        padding: 6px 16px;
        background: var(--ui-text);
        color: #fff;

        &.problem {
          padding-block: 16px;
          background: var(--ui-warning-soft);
          color: var(--ui-warning);
          font-size: 15px;
          font-weight: 550;
        }
      }

      button {
        height: 26px;
        min-height: 0;
        color: var(--ui-text);
        outline-color: #fff;
      }

      a {
        padding: 3px 0;
        color: inherit;
        outline-color: currentColor;
      }
    `,
  ];

  declare note?: Note;
  declare hold?: Hold;

  protected override render(): TemplateResult {
    const { text, isProblem, links = [] } = this.note ?? {};
    const { hold } = this;
    return html`
      <aside class="row ${isProblem ? 'problem' : ''}" aria-label="Popsmith" lang=${editorLanguage()}>
        ${logo(20)}
        <span role="status">${hold ? t('The widget is not showing. {reason}', { reason: hold.text }) : text}</span>
        ${hold?.showNow ? html`<button @click=${hold.showNow}>${t('Show now')}</button>` : nothing}
        ${links.map(([label, href]) => html`<a href=${href}>${label}</a>`)}
      </aside>
    `;
  }
}

define('ps-sample-bar', SampleBar);

const scriptUrl = (id: string): string => serverUrl(`/embed/${encodeURIComponent(id)}.js`);

/** The script of a paused widget is a comment and no more. */
const isPaused = async (id: string): Promise<boolean> =>
  /^\/\*[^*]*\*\/\s*$/.test(await (await fetch(scriptUrl(id))).text());

/** Does what the snippet does. Answers nothing where the server had no script to give. */
function embed(id: string, slot: Element | null, isSignedIn: boolean): Promise<RunningWidget | undefined> {
  slot?.setAttribute('data-popsmith', id);
  const script = Object.assign(document.createElement('script'), { src: scriptUrl(id) });
  document.body.append(script);
  return new Promise((resolve) => {
    script.onload = () => resolve(new RunningWidget(id, script, isSignedIn));
    script.onerror = () => resolve(undefined);
  });
}

async function newestLive(): Promise<WidgetSummary | undefined> {
  const { items } = await request<{ items: WidgetSummary[] }>('GET', '/api/widgets');
  const live = items.filter(({ state }) => state === 'live');
  return live.sort((a, b) => (b.publishedAt ?? '').localeCompare(a.publishedAt ?? ''))[0];
}

async function show(asked: string | null, slot: Element | null): Promise<Note> {
  const problem = (text: string, ...links: Note['links']): Note => ({ text, links, isProblem: true });
  const home: Note['links'][0] = [t('All widgets'), serverUrl('/')];
  let widget;
  try {
    widget = await (asked ? request<WidgetSummary>('GET', widgetPath(asked, '/summary')) : newestLive());
  } catch (error) {
    const status = error instanceof ApiError ? error.status : undefined;
    if (status === 404 || status === 400) return problem(t('There is no such widget'), home);
    if (status !== 401) return problem(messageOf(error), home);
    // Someone who was sent the link sees the widget without signing in.
    if (!asked)
      return problem(t('Sign in to see the newest published widget.'), [
        t('Sign in'),
        serverUrl(`/signin.html${query({ next: location.pathname })}`),
      ]);
    if (await isPaused(asked)) return problem(t('This widget is paused.'));
    const text = t('A sample page with a Popsmith widget on it.');
    const running = await embed(asked, slot, false);
    return running ? { text, links: [], running } : problem(t('This widget is not published.'));
  }
  if (!widget) return problem(t('No widget is published yet. Publish one, and it will appear on this page.'), home);

  const { id, name, state } = widget;
  const edit: Note['links'][0] = [t('Open the editor'), pageUrl('editor', id)];
  if (state === 'draft') return problem(t('{name} is not published yet.', { name }), edit);
  if (state === 'paused')
    return problem(t('{name} is paused.', { name }), [t('Releases'), `${pageUrl('widget', id)}#releases`]);
  const running = await embed(id, slot, true);
  if (!running) return problem(t('This could not be loaded'), home);
  const text = t('A sample page. {name} shows here by its display rules.', { name });
  return { text, links: [edit, [t('Leads'), pageUrl('widget', id)]], running };
}

/** Puts the widget of `?widget=`, or else the newest published one, on the page. An inline one goes into `slot`. */
export async function showSample({ bar, slot }: { bar: Element | null; slot: Element | null }): Promise<void> {
  await loadEditorLanguage();
  const element = new SampleBar();
  bar?.append(element);
  element.note = await show(new URLSearchParams(location.search).get('widget'), slot);
  element.note.running?.watch((hold) => (element.hold = hold));
}
