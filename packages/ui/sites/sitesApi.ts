import type { Placement, Site } from '@claspo/common/api/sites';
import { api, query } from '../api';
import { serverUrl } from '../serverUrl';

const sitePath = (id: string): string => `/api/sites/${encodeURIComponent(id)}`;
const memberPath = (id: string, widgetId: string): string => `${sitePath(id)}/widgets/${encodeURIComponent(widgetId)}`;

export const sitesApi = {
  list: async (): Promise<Site[]> => (await api<{ items: Site[] }>('GET', '/api/sites')).items,
  read: (id: string): Promise<Site> => api('GET', sitePath(id)),
  create: (name: string): Promise<Site> => api('POST', '/api/sites', { name }),
  change: (id: string, changes: Partial<Pick<Site, 'name' | 'quietSeconds'>>): Promise<Site> =>
    api('PATCH', sitePath(id), changes),
  delete: (id: string): Promise<void> => api('DELETE', sitePath(id)),
  order: (id: string, widgets: string[]): Promise<Site> => api('PUT', `${sitePath(id)}/order`, { widgets }),
  place: (id: string, widgetId: string, changes: Partial<Placement> = {}): Promise<Site> =>
    api('PUT', memberPath(id, widgetId), changes),
  takeOff: (id: string, widgetId: string): Promise<void> => api('DELETE', memberPath(id, widgetId)),
};

/** Of one site, or of the list. */
export const sitePageUrl = (id?: string): string => serverUrl(`/sites.html${query({ site: id })}`);

/** What a page needs where a site's built-in widget should stand. */
export const containerOf = (widgetId: string): string => `<div data-popsmith="${widgetId}"></div>`;
