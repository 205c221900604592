import type { BrandKit, WebFont } from '@claspo/common/api/brand';
import { api, errorOf } from '../api';
import { serverUrl } from '../serverUrl';
import type { BrandStore, FontProvider } from './types';

/** The fonts of the Popsmith server that serves the page. */
export const serverFonts = {
  async list() {
    const { items } = await api<{ items: WebFont[] }>('GET', '/api/fonts');
    return items.map((font) => ({ ...font, files: font.files.map((file) => ({ ...file, url: serverUrl(file.url) })) }));
  },
  async upload(file) {
    const body = new FormData();
    body.append('file', file);
    const response = await fetch(serverUrl('/api/fonts'), { method: 'POST', body }).catch(() => undefined);
    if (!response?.ok) throw await errorOf(response);
    return (await response.json()) as WebFont;
  },
  remove: ({ id }) => api('DELETE', `/api/fonts/${id}`),
} satisfies Required<FontProvider>;

export const serverBrand = {
  load: () => api<BrandKit>('GET', '/api/brand'),
  save: (kit) => api('PUT', '/api/brand', kit),
  pageUrl: serverUrl('/brand.html'),
} satisfies Required<BrandStore>;
