import type { LeadDelivery } from '@claspo/common/api/destinations';
import type { Build } from '@claspo/common/build/types';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { component, testBuild, type TestServer } from './index';

const catalog = (language: string): Build['catalogs'][string] =>
  JSON.parse(readFileSync(join(__dirname, `../../../i18n/${language}.json`), 'utf8')) as Build['catalogs'][string];

export const mailBuild = (): Build =>
  testBuild({
    catalogs: { en: catalog('en'), de: catalog('de'), ar: catalog('ar') },
    settings: { webhooks: { allowPrivateAddresses: true } },
    components: {
      // The test build has no code that reads these texts, and publishing would warn of them.
      SysTextComponent: component({ name: 'SysTextComponent', i18nPropPaths: ['content,text'] }),
      SysButtonComponent: component({ name: 'SysButtonComponent', i18nPropPaths: ['content,text'] }),
      SysPromoCodeComponent: component({ name: 'SysPromoCodeComponent', componentType: 'PROMO_CODE' }),
    },
  });

/** Waits for the delivery of a lead to a destination of this type to be as `isIt` wants, and answers it. */
export async function deliveryOf(
  server: TestServer,
  [widgetId, leadId]: [string, string],
  type: string,
  isIt = ({ status }: LeadDelivery): boolean => status !== 'pending',
): Promise<LeadDelivery> {
  let items: LeadDelivery[] = [];
  for (const end = Date.now() + 20_000; Date.now() < end; await sleep(20)) {
    ({ items } = await server.json<{ items: LeadDelivery[] }>(
      'GET',
      `/api/widgets/${widgetId}/submissions/${leadId}/deliveries`,
    ));
    const found = items.find((item) => item.destination.type === type && isIt(item));
    if (found) return found;
  }
  throw new Error(`No such delivery to ${type} among ${JSON.stringify(items)}`);
}
