import type { Health } from '../health/Health';
import type { Dispatcher } from '../outbox/Dispatcher';
import type { SourceLimit } from '../stats/SourceLimit';
import { batched } from '../storage/batched';
import { StorageError } from '../storage/StorageError';
import type { Database } from '../storage/tables';
import { hasFiles, type CheckedLead } from './checkLead';
import type { Receipt } from './receipts';
import { storeLeads } from './storeLeads';

/** Commits leads. Those of one widget that arrive together share a commit. */
export class LeadWriter {
  #commitTogether = batched((widgetId, leads: CheckedLead[]) => this.#commit(widgetId, leads));

  constructor(
    private db: Database,
    private dispatcher: Dispatcher,
    private health: Health,
    private sourceLimit: SourceLimit,
  ) {}

  /** Resolves only once the lead is on disk. */
  async store(lead: CheckedLead): Promise<Receipt> {
    const { widgetId } = lead.release;
    if (!hasFiles(lead)) return this.#commitTogether(widgetId, lead);
    // A missing file rolls its transaction back, so such a lead goes alone.
    const [receipt] = await this.#commit(widgetId, [lead]);
    return receipt as Receipt;
  }

  async #commit(widgetId: string, leads: CheckedLead[]): Promise<Receipt[]> {
    try {
      const { receipts, hasDeliveries, counted } = await storeLeads(this.db, widgetId, leads);
      // A repeat writes nothing, and so proves nothing.
      const added = receipts.filter(({ isNew }) => isNew).length;
      if (added) this.health.noteStored('leads', added);
      if (hasDeliveries) this.dispatcher.wake();
      // No lead waits for a trim.
      void this.sourceLimit.note(widgetId, counted);
      return receipts;
    } catch (error) {
      if (error instanceof StorageError) this.health.noteFailed('leads');
      throw error;
    }
  }
}
