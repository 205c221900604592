import type { Focus, ImagePage, ImageUse, LibraryImage } from '@claspo/common/api/images';
import { api, ApiError, errorOf, query } from '../api';
import { serverUrl } from '../serverUrl';
import type { ImageSource } from './types';

const PAGE_SIZE = 24;

type Described = LibraryImage & { usedBy: ImageUse[] };

/** The page has reached the server by its own address, which `PUBLIC_URL` need not be. */
const asSeenFromHere = (image: LibraryImage): LibraryImage => ({
  ...image,
  url: serverUrl(`/images/${image.name}`),
  thumbnailUrl: serverUrl(image.thumbnailUrl.slice(image.thumbnailUrl.lastIndexOf('/embed/images/'))),
});

/** A page in another folder than the server's own could not show an address without a host. */
const addressOf = ({ address, url, name }: LibraryImage): string =>
  new URL(address, document.baseURI).href === new URL(serverUrl(`/images/${name}`), location.href).href ? address : url;

const forThisPage = (image: LibraryImage): LibraryImage => ({ ...asSeenFromHere(image), address: addressOf(image) });

/** The library of the Popsmith server that serves the page. */
export const serverImages = {
  async list(after) {
    const page = await api<ImagePage>('GET', `/api/images${query({ limit: PAGE_SIZE, after })}`);
    return { ...page, items: page.items.map(forThisPage) };
  },
  async upload(file) {
    const body = new FormData();
    body.append('file', file);
    const response = await fetch(serverUrl('/api/images'), { method: 'POST', body }).catch(() => undefined);
    if (!response?.ok) throw await errorOf(response);
    return addressOf((await response.json()) as LibraryImage);
  },
  async find(address) {
    const name = /\/images\/([0-9a-f]{32}\.\w+)$/.exec(address)?.[1];
    try {
      return name ? forThisPage(await api<Described>('GET', `/api/images/${name}`)) : undefined;
    } catch (error) {
      if (!(error instanceof ApiError && [400, 404].includes(error.status))) throw error;
    }
  },
  usesOf: async ({ name }) => (await api<Described>('GET', `/api/images/${name}`)).usedBy,
  setFocus: ({ name }, focus) => api('PATCH', `/api/images/${name}`, { focus }),
  focalPoints: () => api<Record<string, Focus>>('GET', '/api/images/focal-points'),
  remove: ({ name }) => api('DELETE', `/api/images/${name}`),
} satisfies Required<ImageSource>;
