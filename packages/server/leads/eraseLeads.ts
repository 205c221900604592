import type { Services } from '../services';
import { lockWidget } from '../widgets/WidgetStore';

type Target = { id: string } | { email: string };

/** Deletes leads with their deliveries, and lets go of their files. Answers how many there were. */
export function eraseLeads({ db, uploads }: Services, widgetId: string, target: Target): Promise<number> {
  return db.transaction().execute(async (trx) => {
    const { lead_count } = await lockWidget(trx, widgetId);
    const rows = await trx
      .deleteFrom('leads')
      .where((where) => where.and({ widget_id: widgetId, ...target }))
      .returning('submission_id')
      .execute();
    const submissionIds = rows.map((row) => row.submission_id);
    await uploads.release(trx, widgetId, submissionIds);
    await trx
      .updateTable('widgets')
      .set({ lead_count: lead_count - rows.length })
      .where('id', '=', widgetId)
      .execute();
    return rows.length;
  });
}
