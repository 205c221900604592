import type { Lead } from '@claspo/common/api/types';
import { splitOf } from '../releases/splits';
import { pastTests } from '../releases/testRecords';
import type { Database } from '../storage/tables';

/** Names the variant that a lead of one widget came from. */
export class LeadVariants {
  private constructor(private spells: { release: string; from: string; until?: string; variant: Lead['variant'] }[]) {}

  static async of(db: Database, widgetId: string): Promise<LeadVariants> {
    const widget = await db.selectFrom('widgets').select('split').where('id', '=', widgetId).executeTakeFirst();
    const running = widget && splitOf(widget);
    const past = await pastTests(db, widgetId);
    const tests = [...past, ...(running ? [{ ...running, number: past.length + 1, ended: undefined }] : [])];
    return new LeadVariants(
      tests.flatMap(({ number: test, startedAt, ended, variants }) =>
        variants.map(({ release, number, name = `Release ${number}` }) => ({
          release,
          from: startedAt,
          until: ended?.at,
          variant: { test, name },
        })),
      ),
    );
  }

  get hasTests(): boolean {
    return this.spells.length > 0;
  }

  /** A release may be live before and after its test, so the lead's time counts too. */
  mark = (lead: Lead): Lead => {
    const { release, createdAt } = lead;
    const spell = this.spells.find(
      ({ release: tested, from, until = createdAt }) => tested === release && from <= createdAt && createdAt <= until,
    );
    // The lead is changed, since a copy with one more key costs a large export much memory.
    if (spell) lead.variant = spell.variant;
    return lead;
  };
}
