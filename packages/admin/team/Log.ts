import type { LogEntry } from '@claspo/common/api/team';
import { api, query } from '@popsmith/ui/api';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { html, LitElement, type TemplateResult } from 'lit';
import { ScrollText } from 'lucide';
import { action } from '../shared/action';
import { avatar } from '../shared/avatar';
import { cardHeader, emptyState, time } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { describeActor, describeEntry } from './describeEntry';
import { listStyles } from './listStyles';

const PAGE_SIZE = 50;

interface Page {
  items: LogEntry[];
  next: string | null;
}

const loadPage = (after?: string | null): Promise<Page> =>
  api<Page>('GET', `/api/audit-log${query({ limit: PAGE_SIZE, after })}`);

const row = (entry: LogEntry): TemplateResult =>
  html`<li>
    ${avatar(entry.actor.email)}
    <div>
      ${describeEntry(entry)}
      <p class="facts"><span>${describeActor(entry.actor)}</span>${time(entry.createdAt)}</p>
    </div>
  </li>`;

class Log extends LitElement {
  static override styles = listStyles;

  #log = new Resource(this, () => loadPage());

  #list({ items, next }: Page): TemplateResult {
    if (!items.length)
      return emptyState(ScrollText, t('Nothing has happened yet'), t('The next publish will be here.'));
    const showOlder = action(async () => {
      const older = await loadPage(next);
      this.#log.value = { items: [...items, ...older.items], next: older.next };
      this.requestUpdate();
    });
    return html`<ul aria-label=${t('Log')}>
        ${items.map(row)}
      </ul>
      <footer ?hidden=${!next}><span></span><button @click=${showOlder}>${t('Show older')}</button></footer>`;
  }

  protected override render(): TemplateResult {
    return html`<section class="card">
      ${cardHeader(t('Log'), t('Who published, exported, erased or changed access. It holds nothing about a lead.'))}
      ${this.#log.render((page) => this.#list(page))}
    </section>`;
  }
}

define('ps-log', Log);
