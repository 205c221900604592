import { LRUCache } from 'lru-cache';
import { planForSite, type SitePlan } from '../bundling/planForSite';
import type { ReleaseStore } from '../releases/ReleaseStore';
import { RecentReads } from '../storage/RecentReads';
import type { Database } from '../storage/tables';
import { lineUp, type Listed } from './lineup';
import { findSite, membersOf } from './siteStore';

const MOST_SITES = 5000;
const MOST_PLANS = 20_000;

/** A site that nobody asks this server for is read this often, so that memory has it when the database fails. */
const ROUND_MS = 2000;
const SITES_A_ROUND = 50;

/** All that a site's script is made of. */
export interface LiveSite {
  id: string;
  quietSeconds: number;
  /** Also those that are drafts or paused. */
  memberIds: string[];
  widgets: Listed<SitePlan>[];
}

function siteReader(db: Database, releases: ReleaseStore): (id: string) => Promise<LiveSite | undefined> {
  const plans = new LRUCache<string, SitePlan>({ max: MOST_PLANS });
  const planOf = async (widgetId: string, releaseId: string): Promise<SitePlan> => {
    const plan = plans.get(releaseId) ?? planForSite((await releases.get(widgetId, releaseId)).widget);
    plans.set(releaseId, plan);
    return plan;
  };
  return async (id) => {
    const site = await findSite(db, id);
    if (!site) return undefined;
    const members = await membersOf(db, id);
    const memberIds = members.map(({ widget }) => widget.id);
    return { id, quietSeconds: site.quiet_seconds, memberIds, widgets: await lineUp(members, planOf) };
  };
}

/** What each site shows its visitors, from memory. */
export class LiveSites extends RecentReads<LiveSite> {
  #timer?: NodeJS.Timeout;
  #round?: Promise<void>;
  #isStopped = false;

  constructor(
    private db: Database,
    releases: ReleaseStore,
  ) {
    super(siteReader(db, releases), MOST_SITES);
  }

  async widgetChanged(widgetId: string): Promise<void> {
    for (const site of this.remembered()) if (site.memberIds.includes(widgetId)) await this.changed(site.id);
  }

  start(): void {
    const again = (sites: number): void => {
      if (this.#isStopped) return;
      this.#timer = setTimeout(() => this.start(), ROUND_MS * Math.max(1, sites / SITES_A_ROUND)).unref();
    };
    // The requests that an outage fails are logged, so a failed round need not be.
    this.#round = this.#readAll().then(again, () => again(0));
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    await this.#round;
  }

  async #readAll(): Promise<number> {
    const startedAt = performance.now();
    const sites = await this.db.selectFrom('sites').select('id').limit(MOST_SITES).execute();
    for (const { id } of sites) if (!this.#isStopped) await this.current(id);
    if (!this.#isStopped && sites.length < MOST_SITES) this.forgetUnseen(startedAt);
    return sites.length;
  }
}
