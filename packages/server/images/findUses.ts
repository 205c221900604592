import type { ImageUse } from '@claspo/common/api/images';
import type { Widget } from '@claspo/common/document/types';
import { readBrandKit } from '../brand/brandKit';
import type { Database } from '../storage/tables';
import { widgetsHolding } from './storedWidgets';

async function nameOfWidget(db: Database, id: string): Promise<string> {
  return (await db.selectFrom('widgets').select('name').where('id', '=', id).executeTakeFirst())?.name ?? '';
}

/** All that names the upload, in any way: a link to it counts too. */
export async function findUses(db: Database, name: string): Promise<ImageUse[]> {
  const uses: ImageUse[] = [];
  const releases = new Map<string, number[]>();
  for await (const { widgetId, number, variant, json } of widgetsHolding(db, name)) {
    if (number) {
      releases.set(widgetId, [...(releases.get(widgetId) ?? []), number]);
      continue;
    }
    const { mail, ...rest } = JSON.parse(json) as Widget;
    const widget = { widgetId, widgetName: variant ? `${await nameOfWidget(db, widgetId)} (${variant})` : rest.name };
    if (JSON.stringify(rest).includes(name)) uses.push({ kind: 'draft', ...widget });
    if (JSON.stringify(mail ?? {}).includes(name)) uses.push({ kind: 'mail', ...widget });
  }
  for (const [widgetId, numbers] of releases)
    uses.push({ kind: 'release', widgetId, widgetName: await nameOfWidget(db, widgetId), numbers });
  if ((await readBrandKit(db)).logo?.url.includes(name)) uses.push({ kind: 'brand' });
  return uses;
}

export function describeUse(use: ImageUse): string {
  if (use.kind === 'brand') return 'the brand kit’s logo';
  if (use.kind !== 'release') return `the ${use.kind} of "${use.widgetName}"`;
  return `${use.numbers.length > 1 ? 'releases' : 'release'} ${use.numbers.join(', ')} of "${use.widgetName}"`;
}
