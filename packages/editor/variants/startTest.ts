import type { StartedTest, VariantSummary } from '@claspo/common/api/abTests';
import type { Problem, StoredWidget, Warning } from '@claspo/common/document/types';
import { api, ApiError, widgetPath } from '@popsmith/ui/api';
import { t } from '@popsmith/ui/i18n/t';
import { toast } from '@popsmith/ui/toast';
import { findProblems, goToProblem, leadsSomewhere } from '../publish/publish';
import { showPublished } from '../publish/publishedDialog';
import { warningText } from '../publish/warningText';
import { withoutIdentity } from '../save/sameContent';
import { readStored, writeStored } from '../state/browserStorage';
import { notePublished } from '../state/published';
import { loadResources } from '../state/resources';
import { Store } from '../state/Store';
import { showFindings, type Chosen } from './findingsDialog';
import { sharesDialog } from './sharesDialog';
import type { VariantHost } from './types';
import { openVariant, variantPath } from './variantActions';

/** Carries a problem over to the page of its variant. */
const CHOSEN_KEY = 'popsmith.chosenProblem';

type Opened = { variant: VariantSummary; store: Store };

/** Another variant is opened out of sight, so that it gets the same checks as the one on the canvas. */
async function open(host: VariantHost, variant: VariantSummary): Promise<Opened> {
  const { store } = host;
  if (variant.id === host.variants.place.variantId) return { variant, store };
  const widget = withoutIdentity(await api<StoredWidget>('GET', variantPath(host, variant.id)));
  return { variant, store: new Store(store.config, widget, await loadResources(widget, store.state.catalog)) };
}

async function goTo(host: VariantHost, chosen: Chosen): Promise<void> {
  const { store, editing, variants } = host;
  if (chosen.variantId === variants.place.variantId)
    return goToProblem(store, chosen.problem, (pane) => editing?.showPane(pane));
  writeStored('sessionStorage', CHOSEN_KEY, chosen);
  await openVariant(host, chosen.variantId);
}

/** Shows the problem that was chosen on the page of another variant. */
export function showChosenProblem(host: VariantHost): void {
  const chosen = readStored<Chosen>('sessionStorage', CHOSEN_KEY);
  writeStored('sessionStorage', CHOSEN_KEY, undefined);
  if (chosen?.variantId === host.variants.place.variantId) void goTo(host, chosen);
}

/** Answers whether to go on: there was nothing to find, or the marketer said so. */
async function passes(
  host: VariantHost,
  opened: Opened[],
  severity: 'error' | 'warning',
  find: (one: Opened) => Promise<Problem[]> | Problem[],
): Promise<boolean> {
  const all = await Promise.all(
    opened.map(async (one) => ({ variant: one.variant, state: one.store.state, found: await find(one) })),
  );
  if (all.every(({ found }) => !found.length)) return true;
  const answer = await showFindings(all, severity);
  if (answer && answer !== 'start') await goTo(host, answer);
  return answer === 'start';
}

async function warningsOf(host: VariantHost, { variant }: Opened): Promise<Warning[]> {
  const { items } = await api<{ items: Warning[] }>('GET', variantPath(host, variant.id, '/warnings'));
  return items.filter(leadsSomewhere).map((warning) => ({ ...warning, message: warningText(warning) }));
}

/** Asks for the shares, checks every variant, and starts the test. */
export async function startTest(host: VariantHost): Promise<void> {
  const { store, variants, editing } = host;
  const { widgetId } = variants.place;
  await editing?.autosave.save();
  const { items, running } = await variants.reload();
  const shares = running ? undefined : await sharesDialog(items);
  if (!shares) return;
  const opened = await Promise.all(items.filter(({ id }) => shares[id]).map((variant) => open(host, variant)));
  if (!(await passes(host, opened, 'error', (one) => findProblems(one.store)))) return;
  if (!(await passes(host, opened, 'warning', (one) => warningsOf(host, one)))) return;

  const { state } = await api<{ state: string }>('GET', widgetPath(widgetId, '/summary'));
  let started: StartedTest;
  try {
    started = await api('POST', widgetPath(widgetId, '/tests'), { shares });
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 422) throw error;
    const refused = error.problem.problems as (Problem & { variant: VariantSummary })[];
    await passes(host, opened, 'error', (one) => refused.filter(({ variant }) => variant.id === one.variant.id));
    return;
  }
  for (const one of opened) notePublished(store.config, one.store.state.widget);
  // What the server lacks is the same for every variant.
  const untold = new Map(started.warnings.filter((one) => !leadsSomewhere(one)).map((one) => [one.message, one]));
  const snippet = state === 'draft' ? started.snippet : undefined;
  if (snippet || untold.size) void showPublished({ snippet, widgetId, warnings: [...untold.values()] }, store.state);
  else toast(t('The test is running'));
}
