import type { App } from './App';

/** A site with these widgets, the first with the highest priority. */
export async function siteWith(app: App, widgetIds: string[], settings = {}) {
  const site = await app.json('POST', '/api/sites', { name: 'Shop', ...settings });
  for (const id of widgetIds) await app.json('PUT', `/api/sites/${site.id}/widgets/${id}`);
  return site as { id: string; snippet: string; embedUrl: string };
}

const delay = (seconds: number) => ({ type: 'delay', seconds });
const scroll = (percent: number) => ({ type: 'scroll', percent });
const click = (selector: string) => ({ type: 'click', selector });
const exit = { type: 'exitIntent' };

/** The layouts and display rules of a busy shop's twenty widgets. None of them shows by itself on `/page-…`. */
export const TWENTY_WIDGETS: [layout: string, display: object][] = [
  ['DETACHED', { triggers: [delay(600)], frequency: { show: 'once' } }],
  ['DETACHED', { triggers: [exit], targeting: { urls: ['/cart'], device: 'desktop' }, frequency: { show: 'session' } }],
  ['FLOATING_BOX', { triggers: [scroll(60)], targeting: { urls: ['/blog/*'] }, frequency: { show: 'days', days: 7 } }],
  ['FLOATING_BAR', { triggers: [delay(900)], targeting: { visitor: 'new' }, frequency: { stopAfterClose: true } }],
  ['DETACHED', { triggers: [click('.size-guide')] }],
  ['DETACHED', { triggers: [{ type: 'inactivity', seconds: 450 }], targeting: { excludeUrls: ['/checkout/*'] } }],
  ['BUILT_IN', {}],
  ['DETACHED', { triggers: [{ type: 'manual' }], requireConsent: true }],
  ['DETACHED', { targeting: { urls: ['/sale/*'] }, teaser: { when: 'both', text: '10% off' } }],
  ['FLOATING_BOX', { triggers: [delay(720)], teaser: { when: 'afterClose', text: 'Free delivery' } }],
  ['DETACHED', { triggers: [delay(300)], targeting: { urls: ['/account/*'] } }],
  ['FLOATING_BOX', { triggers: [scroll(35)], targeting: { device: 'desktop' }, position: 'bottom-left' }],
  ['FLOATING_BAR', { targeting: { urls: ['/black-friday'] }, pushPage: true }],
  ['LAUNCHER', { targeting: { urls: ['/help/*', '/contact'] } }],
  ['CONTENT_LOCKER', { targeting: { urls: ['/guides/*'] }, lockSelector: 'article' }],
  ['DETACHED', { triggers: [delay(840), exit], targeting: { visitor: 'returning' } }],
  ['DETACHED', { triggers: [scroll(80)], targeting: { device: 'mobile' }, frequency: { stopAfterSubmit: true } }],
  ['BUILT_IN', { targeting: { urls: ['/products/*'] } }],
  ['DETACHED', { triggers: [click('#back-in-stock')], targeting: { urls: ['/products/*'] } }],
  ['DETACHED', { triggers: [delay(1200), scroll(50)], frequency: { show: 'days', days: 30 } }],
];
