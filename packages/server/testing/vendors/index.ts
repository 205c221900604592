import type { Mapping } from '@claspo/common/api/destinations';
import { newSqlite, startServer, testBuild, type TestServer } from '..';
import { Hookup } from './Hookup';
import type { StandIn } from './StandIn';

interface Bench {
  /** Starts the stand-in, which is stopped after the test. */
  start<Vendor extends StandIn>(this: void, vendor: Vendor): Promise<Vendor>;
  connect(this: void, type: string, settings: object, mapping?: Mapping): Promise<Hookup>;
}

/** One real server for the test file, which may call stand-ins on loopback. */
export function useVendors(): Bench {
  let server: TestServer;
  const cleanUps: (() => unknown)[] = [];
  beforeAll(async () => {
    const build = testBuild({ settings: { webhooks: { allowPrivateAddresses: true } } });
    server = await startServer(await newSqlite(), { build });
  });
  afterEach(async () => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  });
  return {
    async start(vendor) {
      cleanUps.push(() => vendor.stop());
      return vendor.start();
    },
    async connect(type, settings, mapping) {
      const hookup = await new Hookup(server, type, settings).start(mapping);
      cleanUps.push(() => hookup.remove());
      return hookup;
    },
  };
}
