import type { App } from './App';

/** A site with these widgets, the first with the highest priority. */
export async function siteWith(app: App, widgetIds: string[], settings = {}) {
  const site = await app.json('POST', '/api/sites', { name: 'Shop', ...settings });
  for (const id of widgetIds) await app.json('PUT', `/api/sites/${site.id}/widgets/${id}`);
  return site as { id: string; snippet: string; embedUrl: string };
}
