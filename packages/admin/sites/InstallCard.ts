import type { Site } from '@claspo/common/api/sites';
import { define } from '@popsmith/ui/define';
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { tabs } from '@popsmith/ui/tabs';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { CircleCheck, Radar } from 'lucide';
import { adminStyles } from '../shared/adminStyles';
import { formatAgo } from '../shared/format';
import { cardHeader, copyButton } from '../shared/parts';
import { installSteps, platformNames, type Platform } from './installSteps';
import { hostOf } from './seen';

/** The snippet, the steps for each platform, and where the script has been seen. */
class InstallCard extends LitElement {
  static override properties = { site: { attribute: false }, platform: { state: true } };
  static override styles = [
    adminStyles,
    css`
      code.block,
      pre {
        margin: 0;
        padding: 12px 14px;
        border-radius: 10px;
        background: var(--ui-text);
        color: var(--ui-accent-soft);
        overflow-wrap: anywhere;
        white-space: pre-wrap;
      }

      code.block {
        word-break: break-all;
        user-select: all;
      }

      .stack > button {
        justify-self: start;
      }

      .tabs {
        display: flex;
        flex-wrap: wrap;
        gap: 0 18px;
        box-shadow: inset 0 -1px var(--ui-line);

        & button {
          padding: 0;
          border: 0;
          border-radius: 0;
          background: none;
          color: var(--ui-muted);
          font-size: 13px;

          &[aria-selected='true'] {
            box-shadow: inset 0 -2px var(--ui-accent);
            color: var(--ui-accent);
          }
        }
      }

      ol {
        display: grid;
        gap: 6px;
        margin: 0;
        padding-inline-start: 20px;

        & ::marker {
          color: var(--ui-muted);
          font-weight: 600;
        }
      }

      .seen {
        padding: 14px 20px 16px;
        border-top: 1px solid var(--ui-line);

        & h3 svg {
          color: var(--ui-success);
        }

        & h3.waiting svg {
          color: var(--ui-warning);
        }

        & > :not(h3) {
          margin: 4px 0 0;
          padding-inline-start: 24px;
          font-size: 13px;
        }

        & li {
          justify-content: space-between;
          padding-block: 2px;
        }

        & time {
          flex: none;
        }
      }
    `,
  ];

  declare site: Site;
  declare platform?: Platform;

  #seen(): TemplateResult {
    const { seen } = this.site;
    if (!seen.length)
      return html`<h3 class="waiting row">${icon(Radar)} ${t('The script has not been seen yet')}</h3>
        <p class="muted">
          ${t('Open a page of your site once the snippet is in. It will be listed here in a moment.')}
        </p>`;
    return html`<h3 class="row">${icon(CircleCheck)} ${t('The script has been seen')}</h3>
      <ul>
        ${seen.map(
          ({ origin, at }) =>
            html`<li class="row">
              <span class="truncate">${hostOf(origin)}</span> <time class="muted" datetime=${at}>${formatAgo(at)}</time>
            </li>`,
        )}
      </ul>`;
  }

  protected override render(): TemplateResult {
    const { site, platform = 'html' } = this;
    const { steps, code } = installSteps(platform, site);
    return html`<section class="card">
      ${cardHeader(t('Snippet'), t('Paste it into every page, once. It never changes.'))}
      <div class="inside stack">
        <code class="block">${site.snippet}</code>
        ${copyButton(t('Copy snippet'), site.snippet)}
        ${tabs(platformNames(), platform, (chosen) => (this.platform = chosen), 'steps')}
        <div id="steps" class="stack" role="tabpanel" aria-labelledby="tab-${platform}">
          <ol>
            ${steps.map((step) => html`<li>${step}</li>`)}
          </ol>
          ${
            code
              ? html`<pre>${code}</pre>
                  ${copyButton(t('Copy code'), code)}`
              : nothing
          }
        </div>
      </div>
      <div class="seen">${this.#seen()}</div>
    </section>`;
  }
}

define('ps-install-card', InstallCard);
