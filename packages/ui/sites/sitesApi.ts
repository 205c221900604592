import type { Placement, Site } from '@claspo/common/api/sites';
import { api, query } from '../api';
import { serverUrl } from '../serverUrl';

const sitePath = (id: string): string => `/api/sites/${encodeURIComponent(id)}`;
const memberPath = (id: string, widgetId: string): string => `${sitePath(id)}/widgets/${encodeURIComponent(widgetId)}`;

export const sitesApi = {
  list: async () => (await api<{ items: Site[] }>('GET', '/api/sites')).items,
  read: (id: string) => api<Site>('GET', sitePath(id)),
  create: (name: string) => api<Site>('POST', '/api/sites', { name }),
  change: (id: string, changes: Partial<Pick<Site, 'name' | 'quietSeconds'>>) =>
    api<Site>('PATCH', sitePath(id), changes),
  delete: (id: string) => api('DELETE', sitePath(id)),
  order: (id: string, widgets: string[]) => api<Site>('PUT', `${sitePath(id)}/order`, { widgets }),
  place: (id: string, widgetId: string, changes: Partial<Placement> = {}) =>
    api<Site>('PUT', memberPath(id, widgetId), changes),
  takeOff: (id: string, widgetId: string) => api('DELETE', memberPath(id, widgetId)),
};

/** Of one site, or of the list. */
export const sitePageUrl = (id?: string): string => serverUrl(`/sites.html${query({ site: id })}`);

/** What a page needs where a site's built-in widget should stand. */
export const containerOf = (widgetId: string): string => `<div data-popsmith="${widgetId}"></div>`;
