import { define } from '@popsmith/ui/define';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { adminStyles } from './shared/adminStyles';
import './shared/PageFrame';
import './sites/SiteList';
import './sites/SiteView';

/** The list of sites, or the one that `?site=` names. */
export class SitesPage extends LitElement {
  static override styles = [
    adminStyles,
    css`
      ps-site-list {
        max-width: 860px;
        margin-inline: auto;
      }
    `,
  ];

  protected override render(): TemplateResult {
    const id = new URLSearchParams(location.search).get('site');
    return html`<ps-page-frame>
      ${id ? html`<ps-site-view .siteId=${id}></ps-site-view>` : html`<ps-site-list></ps-site-list>`}
    </ps-page-frame>`;
  }
}

define('ps-sites-page', SitesPage);
