import { ALIKE_MARGIN, forecast, isUnbalanced, judge, RISK, type Phase } from '@claspo/common/abtests/judge';
import { rateInterval } from '@claspo/common/abtests/sequences';
import type { AbTest, Verdict } from '@claspo/common/api/abTests';
import { DAY_MS } from '@claspo/common/utils/durations';
import { splitOf } from '../releases/splits';
import { countTest, firstLeadsOf, pastTests, type CountedSplit } from '../releases/testRecords';
import { withRate } from '../stats/counts';
import type { Database } from '../storage/tables';
import { findWidget } from '../widgets/WidgetStore';

/** Fewer leads than this give no pace to tell the days by. */
const LEADS_FOR_A_PACE = 5;

/** What was counted between each change of the shares and the next. */
function phasesOf({ variants, earlier = [] }: CountedSplit, what: 'leads' | 'visitors'): Phase[] {
  const now = variants.map((one) => ({ share: one.share, leads: firstLeadsOf(one), visitors: one.visitors }));
  const marks = [...earlier.map((mark) => variants.flatMap(({ release }) => mark[release] ?? [])), now];
  return marks.map((mark, index) => ({
    shares: mark.map(({ share }) => share),
    counts: mark.map((sums, place) => sums[what] - (marks[index - 1]?.[place]?.[what] ?? 0)),
  }));
}

/** Without visitors, the views tell best how the traffic was shared: version 0.1.0 kept no earlier shares. */
function leadsOf(test: CountedSplit, basis: AbTest['basis']): Phase[] {
  const tallies = test.variants.map((one) => ({ views: one.counts.views, leads: firstLeadsOf(one) }));
  if (basis === 'visitors' || tallies.some(({ views, leads }) => !views || leads > views))
    return phasesOf(test, 'leads');
  return [{ shares: tallies.map(({ views }) => views), counts: tallies.map(({ leads }) => leads) }];
}

function tooEarly({ startedAt, variants }: CountedSplit, phases: Phase[], isRunning: boolean): Verdict {
  const { moreLeads, assumedGain } = forecast(phases);
  const leads = variants.reduce((sum, variant) => sum + firstLeadsOf(variant), 0);
  const days = (Date.now() - Date.parse(startedAt)) / DAY_MS;
  const hasPace = isRunning && days >= 1 && leads >= LEADS_FOR_A_PACE;
  return { kind: 'tooEarly', moreLeads, assumedGain, moreDays: hasPace ? Math.ceil((moreLeads * days) / leads) : null };
}

function judgeTest(test: CountedSplit, basis: AbTest['basis'], isRunning: boolean): [Verdict, behind: number[]] {
  if (isUnbalanced(phasesOf(test, 'visitors'))) return [{ kind: 'unbalanced' }, []];
  const phases = leadsOf(test, basis);
  const judged = judge(phases);
  if (judged.kind === 'tooEarly') return [tooEarly(test, phases, isRunning), judged.behind];
  if (judged.kind === 'alike') return [{ kind: 'alike', margin: ALIKE_MARGIN }, judged.behind];
  const release = test.variants[judged.winner]?.release ?? '';
  return [{ kind: 'winner', release, leastGain: judged.leastGain }, judged.behind];
}

function describeTest(test: CountedSplit, number: number, ended: AbTest['ended']): AbTest {
  const hasOnlyViews =
    test.variants.every(({ visitors }) => !visitors) && test.variants.some(({ counts }) => counts.views);
  const basis = !test.id || hasOnlyViews ? 'views' : 'visitors';
  const [verdict, behind] = judgeTest(test, basis, !ended);
  const variants = test.variants.map((variant, place) => {
    const { release, number, name = null, share, counts, visitors, repeats = 0 } = variant;
    const leads = firstLeadsOf(variant);
    const tries = basis === 'views' ? counts.views : visitors;
    // Without consent a lead is stored and its visitor is not counted.
    const hasRate = tries > 0 && leads <= tries;
    return {
      ...{ release, number, name, share, visitors, repeats },
      ...withRate(counts),
      rate: hasRate ? leads / tries : null,
      interval: hasRate ? rateInterval(leads, tries, RISK) : null,
      isBehind: behind.includes(place),
    };
  });
  return { number, startedAt: test.startedAt, ended, basis, variants, verdict };
}

/** The widget's tests with their results, the newest first. */
export async function listTests(db: Database, widgetId: string): Promise<AbTest[]> {
  const split = splitOf(await findWidget(db, widgetId));
  const running = split && (await countTest(db, widgetId, split));
  const past = await pastTests(db, widgetId);
  const tests = past.map((test) => describeTest(test, test.number, test.ended));
  // It may have ended between the two reads.
  if (running && past.at(-1)?.startedAt !== running.startedAt) tests.push(describeTest(running, past.length + 1, null));
  return tests.reverse();
}
