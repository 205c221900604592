import { DRAFT_VARIANT, type StartedTest, type VariantSummary } from '@claspo/common/api/abTests';
import type { Build } from '@claspo/common/build/types';
import type { Problem, StoredWidget, Warning, Widget } from '@claspo/common/document/types';
import { HttpError } from '../http/HttpError';
import { makeSplit, type WantedVariant } from '../releases/makeSplit';
import type { Publications } from '../releases/Publications';
import type { StorableRelease } from '../releases/publishJob';
import type { ReleaseStore } from '../releases/ReleaseStore';
import type { Database } from '../storage/tables';
import { listVariants, type VariantStore } from './VariantStore';

export interface StartNeeds {
  db: Database;
  variants: VariantStore;
  releases: ReleaseStore;
  publications: Publications;
  getBuild(): Build;
  mailer: { warningsFor(widget: Widget): Warning[] };
}

interface Entrant {
  variant: VariantSummary;
  draft: StoredWidget;
  share: number;
}

type Prepared = Entrant & { release: StorableRelease; warnings: Warning[] };
type VariantProblem = Problem & { variant: VariantSummary };

/** Shares are by the variant's id, and relative to each other. Without any, all variants get the same. */
async function entrantsOf(needs: StartNeeds, widgetId: string, shares?: Record<string, number>): Promise<Entrant[]> {
  const all = await listVariants(needs.db, widgetId);
  const unknown = Object.keys(shares ?? {}).find((id) => !all.some((variant) => variant.id === id));
  if (unknown) throw new HttpError(404, `The widget has no variant "${unknown}".`);
  const weightOf = ({ id }: VariantSummary): number => (shares ? (shares[id] ?? 0) : 1);
  const chosen = all.filter(weightOf);
  if (chosen.length < 2) throw new HttpError(409, 'A test needs two variants or more, each with a share of visitors.');
  const total = chosen.reduce((sum, variant) => sum + weightOf(variant), 0);
  return Promise.all(
    chosen.map(async (variant) => ({
      variant,
      draft: await needs.variants.get(widgetId, variant.id),
      share: weightOf(variant) / total,
    })),
  );
}

/** A variant that waits for consent could not keep its visitors, who would roll again until they got another. */
function consentProblems(entrants: Entrant[]): VariantProblem[] {
  const waiting = entrants.find(({ draft }) => draft.display?.requireConsent);
  if (!waiting) return [];
  const message = `"${waiting.variant.name}" waits for consent and this variant does not. Set them alike.`;
  return entrants
    .filter(({ draft }) => !draft.display?.requireConsent)
    .map(({ variant }) => ({ variant, message, path: 'display,requireConsent' }));
}

/** Checks every variant, so that one refusal lists the problems of all. */
async function prepareAll({ publications, getBuild }: StartNeeds, entrants: Entrant[]): Promise<Prepared[]> {
  const prepared: Prepared[] = [];
  const problems = consentProblems(entrants);
  for (const entrant of entrants) {
    try {
      prepared.push({ ...entrant, ...(await publications.prepare(entrant.draft, getBuild(), entrant.variant.name)) });
    } catch (error) {
      if (!(error instanceof HttpError) || error.statusCode !== 422) throw error;
      const found = (error.extra.problems as Problem[] | undefined) ?? [{ message: error.message }];
      problems.push(...found.map((problem) => ({ ...problem, variant: entrant.variant })));
    }
  }
  const [first] = problems;
  if (!first) return prepared;
  const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : '';
  throw new HttpError(422, `The test cannot start. Variant "${first.variant.name}": ${first.message}${more}`, {
    problems,
  });
}

/** Makes a new release of each variant and splits the visitors between them, all of it or nothing. */
export async function startTest(
  needs: StartNeeds,
  widgetId: string,
  shares?: Record<string, number>,
): Promise<StartedTest['warnings']> {
  const prepared = await prepareAll(needs, await entrantsOf(needs, widgetId, shares));
  await needs.publications.change(widgetId, async (trx, widget) => {
    if (widget.split) throw new HttpError(409, 'A test is running already. End it first.');
    const wanted: WantedVariant[] = [];
    for (const { variant, release, share } of prepared) {
      // A release's revision tells whether the widget's own draft has changed since, so another variant's has none.
      const revision = variant.id === DRAFT_VARIANT ? release.revision : 0;
      const { number } = await needs.releases.insert(trx, widgetId, { ...release, revision });
      wanted.push({ ...variant, release: release.id, number, share });
    }
    const requireConsent = prepared.some(({ draft }) => draft.display?.requireConsent);
    return { ...(await makeSplit(trx, widget, wanted, requireConsent)), paused: 0 };
  });
  for (const { draft } of prepared) await needs.publications.noteSignUpsFor(draft);
  return prepared.flatMap(({ variant, draft, warnings }) =>
    [...warnings, ...needs.mailer.warningsFor(draft)].map((warning) => ({ ...warning, variant })),
  );
}
