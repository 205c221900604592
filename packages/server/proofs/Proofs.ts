import type { Challenge } from '@claspo/common/submission/proof';
import { createChallenge, verifySolution } from 'altcha-lib/v1';
import { LRUCache } from 'lru-cache';
import { createHash, randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { Database } from '../storage/tables';

/** A browser tries half of these numbers on average. */
const MAX_NUMBER = 200_000;
const VALID_MS = 30 * 60_000;

const Solution = z.object({
  challenge: z.string().regex(/^[\da-f]{64}$/),
  // The library would add a missing `&`, and take two spellings of one salt.
  salt: z.string().max(100).endsWith('&'),
  signature: z.string().max(100),
  number: z.int().min(0),
});

/** Sets and checks the proofs of work of each widget. Setting one stores nothing. */
export class Proofs {
  #keys = new LRUCache<string, string>({ max: 2000 });

  constructor(private db: Database) {}

  async challenge(widgetId: string): Promise<Challenge> {
    const hmacKey = await this.#keyOf(widgetId);
    const expires = new Date(Date.now() + VALID_MS);
    const { challenge, salt, signature } = await createChallenge({ hmacKey, expires, maxnumber: MAX_NUMBER });
    return { challenge, maxnumber: MAX_NUMBER, salt, signature };
  }

  /** Whether the proof is right and in time. Its first `purpose` is the only one that it ever serves. */
  async spend(widgetId: string, proof: unknown, purpose: unknown[]): Promise<boolean> {
    const { data: solution } = Solution.safeParse(proof);
    if (!solution) return false;
    const hmacKey = await this.#keyOf(widgetId);
    if (!(await verifySolution({ ...solution, algorithm: 'SHA-256' }, hmacKey))) return false;
    const purposeHash = createHash('sha256').update(JSON.stringify(purpose)).digest('base64url');
    // It is kept for longer than it holds, since the servers' clocks may differ.
    const keptUntil = new Date(Date.now() + 2 * VALID_MS).toISOString();
    const used = await this.db
      .insertInto('used_proofs')
      .values({ widget_id: widgetId, challenge: solution.challenge, purpose: purposeHash, expires_at: keptUntil })
      .onConflict((conflict) => conflict.columns(['widget_id', 'challenge']).doUpdateSet({ expires_at: keptUntil }))
      .returning('purpose')
      .executeTakeFirstOrThrow();
    return used.purpose === purposeHash;
  }

  async #keyOf(widgetId: string): Promise<string> {
    const known = this.#keys.get(widgetId);
    if (known) return known;
    // The update changes nothing. It is there so that the key of a server that came first is answered.
    const { signing_key: key } = await this.db
      .insertInto('proof_keys')
      .values({ widget_id: widgetId, signing_key: randomBytes(32).toString('base64url') })
      .onConflict((conflict) => conflict.column('widget_id').doUpdateSet({ widget_id: widgetId }))
      .returning('signing_key')
      .executeTakeFirstOrThrow();
    this.#keys.set(widgetId, key);
    return key;
  }
}
