import { DRAFT_VARIANT, type VariantList } from '@claspo/common/api/abTests';
import type { MailStatus } from '@claspo/common/api/mail';
import type { Session } from '@claspo/common/api/team';
import type { LiveContent, Published, ReleaseSummary, WidgetSummary } from '@claspo/common/api/types';
import type { StoredWidget, Warning, Widget } from '@claspo/common/document/types';
import { api, ApiError, query, widgetPath } from '@popsmith/ui/api';
import { serverBrand, serverFonts } from '@popsmith/ui/brand/serverBrand';
import { t } from '@popsmith/ui/i18n/t';
import { serverImages } from '@popsmith/ui/images/serverImages';
import { serverPrizes } from '@popsmith/ui/prizes/serverPrizes';
import { serverUrl } from '@popsmith/ui/serverUrl';
import type { EditorConfig } from './config';

export type Backend = Pick<
  EditorConfig,
  | 'componentsUrl'
  | 'load'
  | 'save'
  | 'publish'
  | 'loadWarnings'
  | 'loadPublished'
  | 'loadReadOnlyReason'
  | 'loadLive'
  | 'loadMailStatus'
  | 'variants'
  | 'loadWidgets'
  | 'uploadImage'
  | 'images'
  | 'fonts'
  | 'brand'
  | 'prizes'
  | 'homeUrl'
  | 'resultsUrl'
>;

/** The id in the address; else the newest widget's, which is then put there so that a reload opens the same one. */
export async function widgetIdOfPage(): Promise<string | undefined> {
  const url = new URL(location.href);
  const asked = url.searchParams.get('widget');
  if (asked) return asked;
  const { items } = await api<{ items: WidgetSummary[] }>('GET', '/api/widgets');
  const id = items.toSorted((a, b) => b.createdAt.localeCompare(a.createdAt))[0]?.id;
  if (id) url.searchParams.set('widget', id);
  history.replaceState(null, '', url);
  return id;
}

const whenStatus =
  <T>(status: number, answer: (error: ApiError) => T) =>
  (error: unknown): T => {
    if (error instanceof ApiError && error.status === status) return answer(error);
    throw error;
  };

/** The release that was last made from the draft or the variant. Those of other variants have the revision 0. */
async function loadPublished(id: string, variantId = DRAFT_VARIANT): Promise<Widget | undefined> {
  const { items } = await api<{ items: ReleaseSummary[] }>('GET', widgetPath(id, '/releases'));
  const test =
    variantId === DRAFT_VARIANT ? null : (await api<VariantList>('GET', widgetPath(id, '/variants'))).running;
  const tested = test?.variants.find((variant) => variant.id === variantId);
  const release =
    items.find(({ number }) => number === tested?.number) ?? items.toSorted((a, b) => b.revision - a.revision)[0];
  return release && api<Widget>('GET', widgetPath(id, `/releases/${release.id}`));
}

async function loadReadOnlyReason(): Promise<string | undefined> {
  const { actor } = await api<Session>('GET', '/api/session');
  if (actor.role === 'viewer')
    return t('You are a viewer, so you cannot change or export anything. An owner can make you an editor.');
}

const saveAt =
  (path: string): Backend['save'] =>
  (widget) =>
    api<StoredWidget>('PUT', path, widget).then(
      ({ revision }) => ({ revision }),
      whenStatus(409, () => ({ conflict: true as const })),
    );

const draftBackend = (id: string): Backend => ({
  componentsUrl: serverUrl('/bundled-components/'),
  homeUrl: serverUrl('/'),
  resultsUrl: serverUrl(`/widget.html${query({ widget: id })}`),
  uploadImage: serverImages.upload,
  images: serverImages,
  fonts: serverFonts,
  brand: serverBrand,
  prizes: serverPrizes(id),
  load: () => api<StoredWidget>('GET', widgetPath(id)),
  loadWarnings: async () => (await api<{ items: Warning[] }>('GET', widgetPath(id, '/warnings'))).items,
  loadPublished: () => loadPublished(id),
  loadReadOnlyReason,
  loadLive: () => api<LiveContent>('GET', widgetPath(id, '/live')),
  loadMailStatus: () => api<MailStatus>('GET', '/api/mail'),
  loadWidgets: async () => (await api<{ items: WidgetSummary[] }>('GET', '/api/widgets')).items,
  save: saveAt(widgetPath(id)),
  publish: () =>
    api<Published>('POST', widgetPath(id, '/publish')).then(
      ({ snippet, warnings }) => ({
        snippet,
        warnings,
        widgetId: id,
        pageUrl: serverUrl(`/script.html${query({ widget: id })}`),
      }),
      whenStatus(422, ({ problem, message }) => ({ problems: problem.problems ?? [{ message }] })),
    ),
});

/** A variant goes live through its test, so it has no Publish. Its own id keeps its unsaved edits apart. */
function variantBackend(id: string, variantId: string): Partial<Backend> {
  const path = widgetPath(id, `/variants/${encodeURIComponent(variantId)}`);
  return {
    load: async () => ({ ...(await api<StoredWidget>('GET', path)), id: `${id}.${variantId}` }),
    save: saveAt(path),
    loadPublished: () => loadPublished(id, variantId),
    publish: undefined,
    loadLive: undefined,
  };
}

/**
 * Loads, saves and publishes a widget on the Popsmith server that serves the page. Where the page's address names the
 * widget, its `variant` says which variant is edited.
 */
export function serverBackend(id: string): Backend {
  const asked = new URLSearchParams(location.search);
  const isOwnPage = asked.get('widget') === id;
  const variantId = (isOwnPage && asked.get('variant')) || DRAFT_VARIANT;
  const urlOf = (variant: string): string => {
    const url = new URL(isOwnPage ? location.href : serverUrl(`/editor.html${query({ widget: id })}`), location.href);
    if (variant === DRAFT_VARIANT) url.searchParams.delete('variant');
    else url.searchParams.set('variant', variant);
    return url.href;
  };
  const backend = draftBackend(id);
  return {
    ...backend,
    variants: { widgetId: id, variantId, urlOf, resultsUrl: `${backend.resultsUrl}#tests` },
    ...(variantId !== DRAFT_VARIANT && variantBackend(id, variantId)),
  };
}
