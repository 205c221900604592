import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import type * as OnDemand from './onDemand';

/** Browsers remember an import that failed, so only a reload tries again. */
export const loadOnDemand = (): Promise<typeof OnDemand> =>
  import('./onDemand').catch((cause: unknown) => {
    throw new Error(t('This could not be loaded. Check your connection and reload the page.'), { cause });
  });

/** Renders `content` and fetches the code of its element, or says why that failed. */
export const lazily = (content: unknown): unknown => html`
  ${content}${guard([], () =>
    until(
      loadOnDemand().then(
        () => nothing,
        (error: unknown) => html`<p class="notice danger" role="alert">${messageOf(error)}</p>`,
      ),
    ),
  )}
`;
