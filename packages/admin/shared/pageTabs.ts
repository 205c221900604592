import { icon } from '@popsmith/ui/icon';
import { css, html, type TemplateResult } from 'lit';
import type { IconNode } from 'lucide';

export interface PageTab {
  hash: string;
  picture: IconNode;
  label: string;
}

export const pageTabStyles = css`
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0 24px;
    margin: 14px 0 20px;
    box-shadow: inset 0 -1px var(--ui-border);

    & a {
      padding: 10px 2px;
      color: var(--ui-muted);
      font-weight: 550;
      text-decoration: none;

      &:hover {
        color: var(--ui-text);
      }

      &[aria-current='page'] {
        box-shadow: inset 0 -2px var(--ui-accent);
        color: var(--ui-accent);
      }
    }
  }
`;

/** Links to the parts of a page, which the fragment of its address names. */
export const pageTabs = (name: string, tabs: readonly PageTab[], current: string): TemplateResult => html`
  <nav aria-label=${name}>
    ${tabs.map(
      ({ hash, picture, label }) =>
        html`<a class="row" href=${hash} aria-current=${hash === current ? 'page' : 'false'}>
          ${icon(picture)} ${label}
        </a>`,
    )}
  </nav>
`;
