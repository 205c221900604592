import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { until } from 'lit/directives/until.js';
import { messageOf } from './messageOf';

/** Renders `content` and fetches the code of its element, or says why that failed. Pass the same `load` each time. */
export const lazily = (load: () => Promise<unknown>, content: unknown): unknown => html`
  ${content}${guard([load], () =>
    until(
      load().then(
        () => nothing,
        (error: unknown) => html`<p class="notice danger" role="alert">${messageOf(error)}</p>`,
      ),
    ),
  )}
`;
