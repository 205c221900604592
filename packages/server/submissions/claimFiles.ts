import type { Database } from '../storage/tables';
import { fileFieldsOf } from '../uploads/fileFields';
import { keepFiles, loosenFiles } from '../uploads/keepFiles';
import { hasFiles, refusal, type CheckedLead } from './checkLead';
import { answerColumns, type Entry } from './entries';

/** Answers the data with the server's own facts about each file in place of what the visitor said of it. */
async function keepFilesOf(trx: Database, lead: CheckedLead): Promise<CheckedLead['data']> {
  const { widgetId, widget, manifests } = lead.release;
  const { submissionId, data, hasWaited } = lead;
  const kept = await keepFiles(trx, { widgetId, widget, manifests, submissionId, data, hasWaited });
  if (kept.errors) throw refusal(lead, kept.errors);
  return kept.data;
}

export async function claimFiles(trx: Database, added: Entry[]): Promise<void> {
  for (const { id, lead } of added.filter(({ lead }) => hasFiles(lead))) {
    const data = await keepFilesOf(trx, lead);
    await trx.updateTable('leads').set(answerColumns(data)).where('id', '=', id).execute();
  }
}

/** Leaves a stored lead with just the files that its later step names. Answers the data to store. */
export async function reclaimFiles(trx: Database, lead: CheckedLead): Promise<CheckedLead['data']> {
  const { widgetId, widget, manifests } = lead.release;
  if (!fileFieldsOf(widget, manifests).length) return lead.data;
  await loosenFiles(trx, widgetId, lead.submissionId);
  return hasFiles(lead) ? keepFilesOf(trx, lead) : lead.data;
}
