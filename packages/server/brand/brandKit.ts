import type { BrandKit } from '@claspo/common/api/brand';
import type { Database } from '../storage/tables';

const ONLY_ROW = 1;

/** Empty until one is saved. */
export async function readBrandKit(db: Database): Promise<BrandKit> {
  const row = await db.selectFrom('brand_kit').select('body').executeTakeFirst();
  return row ? (JSON.parse(row.body) as BrandKit) : {};
}

export async function saveBrandKit(db: Database, kit: BrandKit): Promise<void> {
  const values = { body: JSON.stringify(kit), updated_at: new Date().toISOString() };
  await db
    .insertInto('brand_kit')
    .values({ id: ONLY_ROW, ...values })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(values))
    .execute();
}
