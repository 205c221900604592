import type { Site, SiteWidget } from '@claspo/common/api/sites';
import { announce } from '@popsmith/ui/announce';
import { api, widgetPath } from '@popsmith/ui/api';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { containerOf, sitesApi } from '@popsmith/ui/sites/sitesApi';
import { toast } from '@popsmith/ui/toast';
import { css, html, nothing, type TemplateResult } from 'lit';
import { CalendarClock, ChevronDown, ChevronUp, Pause, Play, X, type IconNode } from 'lucide';
import { action } from '../shared/action';
import { formatTime } from '../shared/format';
import { badge, copyButton, iconButton, layoutName, pageUrl, stateBadge } from '../shared/parts';
import { canEdit } from '../shared/session';
import { scheduleDialog } from './dialogs';

export const memberRowStyles = css`
  ol {
    margin: 0;
    padding: 0;
  }

  li {
    display: grid;
    grid-template-columns: 26px minmax(0, 1fr) auto auto;
    gap: 6px 12px;
    align-items: center;
    padding: 10px 12px 10px 20px;
    border-top: 1px solid var(--ui-line);

    & h3 a {
      display: inline-block;
      padding-block: 2px;
      color: inherit;
      text-decoration: none;
      overflow-wrap: anywhere;

      &:hover {
        color: var(--ui-accent);
        text-decoration: underline;
      }
    }

    & .muted {
      font-size: 13px;
    }

    & > .tools {
      gap: 0;
    }

    & > .container {
      grid-column: 2 / -1;
      padding-inline-end: 8px;

      & code {
        flex-basis: 200px;
      }
    }

    @media (max-width: 560px) {
      grid-template-columns: 26px minmax(0, 1fr);

      & > .badge {
        grid-column: 2;
        justify-self: start;
      }

      & > .tools {
        grid-column: 2 / -1;
        margin-inline-start: -8px;
      }
    }
  }

  .place {
    display: grid;
    place-items: center;
    height: 26px;
    border-radius: 8px;
    background: var(--ui-accent-soft);
    color: var(--ui-accent);
    font-size: 12px;
    font-weight: 650;
  }
`;

function statusBadge({ status }: SiteWidget): TemplateResult {
  if (status === 'scheduled') return badge(t('Scheduled'));
  return status === 'ended' ? badge(t('Ended')) : stateBadge(status);
}

function factsOf({ layout, state }: SiteWidget): string {
  const facts = [
    layoutName(layout),
    state === 'draft' && t('Shows once it is published'),
    state === 'paused' && t('Paused on every site'),
  ];
  return facts.filter(Boolean).join(' · ');
}

function tools(site: Site, widget: SiteWidget, name: string, reload: () => Promise<void>): TemplateResult {
  const ids = site.widgets.map(({ id }) => id);
  const index = ids.indexOf(widget.id);
  const change = (work: () => Promise<unknown>): ((event: Event) => Promise<void>) =>
    action(() => work().finally(reload));

  const mover = (picture: IconNode, label: string, to: number): TemplateResult => {
    const isPossible = to >= 0 && to < ids.length;
    const move = async (event: Event): Promise<void> => {
      if (!isPossible) return;
      const button = event.currentTarget as HTMLElement;
      await change(async () => {
        await sitesApi.order(site.id, ids.toSpliced(index, 1).toSpliced(to, 0, widget.id));
        announce(t('{name} is now number {place}', { name, place: to + 1 }));
      })(event);
      // A row that moves loses the focus.
      requestAnimationFrame(() => button.focus());
    };
    return html`<button class="icon" aria-label=${label} title=${label} aria-disabled=${!isPossible} @click=${move}>
      ${icon(picture)}
    </button>`;
  };

  const isPaused = widget.paused || widget.state === 'paused';
  const togglePause = change(async () => {
    if (widget.state === 'paused') {
      const message = t('It is paused everywhere, so it will show again on all its sites and through its own snippet.');
      if (!(await confirmDialog({ title: t('Resume {name}', { name }), message, confirmLabel: t('Resume') }))) return;
      await api('POST', widgetPath(widget.id, '/resume'));
    }
    await sitesApi.place(site.id, widget.id, { paused: !isPaused });
  });
  const schedule = change(() => scheduleDialog(site.id, widget, name));
  const takeOff = change(async () => {
    await sitesApi.takeOff(site.id, widget.id);
    toast(t('Took “{widget}” off “{site}”', { widget: name, site: site.name }));
  });

  return html`<div class="tools row">
    ${mover(ChevronUp, t('Move {name} up', { name }), index - 1)}
    ${mover(ChevronDown, t('Move {name} down', { name }), index + 1)}
    ${iconButton(isPaused ? Play : Pause, isPaused ? t('Resume {name}', { name }) : t('Pause {name}', { name }), togglePause)}
    ${iconButton(CalendarClock, t('Schedule {name}', { name }), schedule)}
    ${iconButton(X, t('Take {name} off the site', { name }), takeOff)}
  </div>`;
}

export function memberRow(site: Site, widget: SiteWidget, reload: () => Promise<void>): TemplateResult {
  const name = widget.name.trim() || t('Untitled widget');
  const container = containerOf(widget.id);
  return html`<li>
    <span class="place" aria-hidden="true">${site.widgets.indexOf(widget) + 1}</span>
    <div>
      <h3><a href=${pageUrl('editor', widget.id)}>${name}</a></h3>
      <p class="muted">${factsOf(widget)}</p>
      ${widget.from && html`<p class="muted">${t('From {when}', { when: formatTime(widget.from) })}</p>`}
      ${widget.until && html`<p class="muted">${t('Until {when}', { when: formatTime(widget.until) })}</p>`}
    </div>
    ${statusBadge(widget)} ${canEdit() ? tools(site, widget, name, reload) : nothing}
    ${
      widget.layout === 'BUILT_IN'
        ? html`<div class="container row wrap">
            <code class="block">${container}</code> ${copyButton(t('Copy container'), container)}
          </div>`
        : nothing
    }
  </li>`;
}
