import type { AbTest } from '@claspo/common/api/abTests';
import type { Publication, ReleaseSummary } from '@claspo/common/api/types';
import { formatBytes } from '@claspo/common/files/formatBytes';
import { api } from '@popsmith/ui/api';
import { confirmEndingTest } from '@popsmith/ui/confirmEndingTest';
import { define } from '@popsmith/ui/define';
import { confirmDialog } from '@popsmith/ui/dialog';
import { editorLanguage, t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import '@popsmith/ui/sites/SiteChoice';
import { toast } from '@popsmith/ui/toast';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { FilePen, Pause, Play, Rocket, Split } from 'lucide';
import { countCells, countHeadings } from '../shared/countCells';
import { variantsCard } from '../abtests/variantsCard';
import { action } from '../shared/action';
import { actionsHeading, cardHeader, copyButton, emptyState, pageUrl, stateBadge, table, time } from '../shared/parts';
import { Resource } from '../shared/Resource';
import { canEdit } from '../shared/session';
import { WidgetTab } from '../widget/WidgetTab';
import { loadIntoDraft } from './loadIntoDraft';
import { splitDialog } from '../abtests/splitDialog';

/** The releases of a test are made in the same moment, so only their variants' names tell them apart. */
function variantOf(releaseId: string, tests: AbTest[]): unknown {
  for (const { number, variants } of tests) {
    const name = variants.find(({ release }) => release === releaseId)?.name;
    if (name) return html`<p class="hint">${t('“{name}” in test {number}', { name, number })}</p>`;
  }
  return nothing;
}

class ReleasesTab extends WidgetTab {
  #releases = new Resource(this, () =>
    Promise.all([
      api<Publication>('GET', this.path('/publication')),
      api<{ items: ReleaseSummary[] }>('GET', this.path('/releases')),
      api<{ items: AbTest[] }>('GET', this.path('/tests')),
    ]),
  );

  #changed = (): Promise<void> => {
    this.announceChange();
    return this.#releases.reload();
  };

  async #change(method: string, path: string, body?: object): Promise<void> {
    await api(method, this.path(path), body);
    await this.#changed();
  }

  async #makeCurrent({ id, number }: ReleaseSummary, confirmLabel: string): Promise<void> {
    const message = t('Every visitor will get this release. Your draft stays as it is.');
    const confirmed =
      (await confirmEndingTest(this.widgetId, message, t('End the test and switch'))) ??
      (await confirmDialog({ title: t('Switch to release {number}?', { number }), message, confirmLabel }));
    if (!confirmed) return;
    await this.#change('POST', '/rollback', { release: id });
    toast(t('Switched to release {number}', { number }));
  }

  async #load(release: ReleaseSummary): Promise<void> {
    if (!(await loadIntoDraft(this.widgetId, release))) return;
    await this.#changed();
    toast(t('Release {number} is now the draft. Nothing was published.', { number: release.number }));
  }

  #snippet({ state, snippet }: Publication): TemplateResult {
    const paused = state === 'paused';
    const toggle = html`<button
      ?hidden=${!canEdit()}
      @click=${action(() => this.#change('POST', paused ? '/resume' : '/pause'))}
    >
      ${icon(paused ? Play : Pause)} ${paused ? t('Resume') : t('Pause')}
    </button>`;
    return html`
      <section class="card">
        ${cardHeader(t('On your site'), t('Paste this into your pages once. It always brings the live release.'), toggle)}
        <div class="inside stack">
          <p class="notice warning" ?hidden=${!paused}>${t('Paused: visitors see nothing until you resume.')}</p>
          <div class="row wrap"><code class="block">${snippet}</code> ${copyButton(t('Copy snippet'), snippet)}</div>
        </div>
      </section>
      <section class="card">
        ${cardHeader(t('Sites'), t('On a site that has its snippet, the widget needs none of its own.'))}
        <div class="inside">
          ${keyed(state, html`<ps-site-choice .widgetId=${this.widgetId} .readOnly=${!canEdit()}></ps-site-choice>`)}
        </div>
      </section>
    `;
  }

  #history(publication: Publication, releases: ReleaseSummary[], tests: AbTest[]): TemplateResult {
    const current = releases.find(({ id }) => id === publication.release);
    const inUse = publication.split?.variants.map(({ release }) => release) ?? [publication.release];
    const row = (release: ReleaseSummary): TemplateResult => {
      const { id, number } = release;
      const label = number < (current?.number ?? 0) ? t('Roll back') : t('Make live');
      const makeLive = release.archived
        ? html`<span class="muted" title=${t('Its script was pruned after 90 days without use.')}
            >${t('Archived')}</span
          >`
        : html`<button ?hidden=${!canEdit()} @click=${action(() => this.#makeCurrent(release, label))}>
            ${label}
          </button>`;
      return html`
        <tr>
          <th scope="row">${t('Release {number}', { number })} ${variantOf(id, tests)}</th>
          <td class="muted">${time(release.createdAt)}</td>
          <td class="number">${release.archived ? '–' : formatBytes(release.bytes, editorLanguage())}</td>
          ${countCells(release)}
          <td class="tools">
            <button class="quiet" ?hidden=${!canEdit()} @click=${action(() => this.#load(release))}>
              ${icon(FilePen)} ${t('Load into the draft')}
            </button>
          </td>
          <td class="tools">${inUse.includes(id) ? stateBadge(publication.state) : makeLive}</td>
        </tr>
      `;
    };
    const split = action(async () => {
      const wanted = await splitDialog(
        releases.filter(({ archived }) => !archived),
        publication,
      );
      if (!wanted) return;
      const onlyReshares = inUse.length === 2 && wanted.releases.every((id) => inUse.includes(id));
      const outcome = t('This split takes its place, and counts from nothing.');
      if (!onlyReshares && (await confirmEndingTest(this.widgetId, outcome, t('End the test'))) === false) return;
      await this.#change('PUT', '/split', wanted);
    });
    const head = html`<th>${t('Release')}</th>
      <th>${t('Published')}</th>
      <th class="number">${t('Size (gzip)')}</th>
      ${countHeadings()}
      <th class="tools"><span class="visually-hidden">${t('Draft')}</span></th>
      ${actionsHeading()}`;
    const canSplit = releases.length > 1;
    return html`
      <section class="card">
        ${cardHeader(
          t('History'),
          canSplit
            ? t('A release never changes, so you can always go back to one.')
            : t('Publish a second release to compare two variants.'),
          html`<button ?hidden=${!canEdit()} ?disabled=${!canSplit} @click=${split}>
            ${icon(Split)} ${t('Split traffic')}
          </button>`,
        )}
        ${table(t('History'), head, releases.map(row))}
      </section>
    `;
  }

  protected override render(): unknown {
    return this.#releases.render(([publication, { items }, tests]) => {
      if (items.length)
        return html`<div class="sections">
          ${this.#snippet(publication)} ${variantsCard(this.widgetId, publication, this.#changed)}
          ${this.#history(publication, items, tests.items)}
        </div>`;
      const edit = html`<a class="button" href=${pageUrl('editor', this.widgetId)} ?hidden=${!canEdit()}
        >${t('Open the editor')}</a
      >`;
      return html`<div class="card">
        ${emptyState(Rocket, t('Not published yet'), t('Press Publish in the editor to get the snippet for your site.'), edit)}
      </div>`;
    });
  }
}

define('ps-releases-tab', ReleasesTab);
