import type { Placement } from '@claspo/common/api/sites';
import type { Build } from '@claspo/common/build/types';
import { FIND_UTM, IMPORT_URL } from './assembleRelease';
import { partSource } from './partSource';
import type { SitePlan } from './planForSite';
import { rulesSource } from './planRules';
import { withSignUpNotes } from './signUpNotes';
import { rollsAnew, type ServedSplit } from './splitEntry';
import { Code, toSource } from './toSource';

/** Below /embed/. */
export const SITES_FOLDER = 'sites/';

interface ListedWidget {
  id: string;
  /** Another widget's rules ask about its sign-ups. */
  notesSignUps?: boolean;
  /** Several under a split, with shares that add up to one. */
  releases: { id: string; share: number; plan: SitePlan }[];
  split?: ServedSplit;
  /** For a script that no server keeps up to date. The visitor's clock then decides, as the page loads. */
  schedule?: Pick<Placement, 'from' | 'until'>;
}

export interface SiteInput {
  quietSeconds: number;
  /** The highest priority first. */
  widgets: ListedWidget[];
}

/** `server` and `importUrl` are expressions, in which `s` is the script and `a` the entry's second argument. */
interface Whereabouts {
  /** Of the widgets' folders, as seen from the script. */
  folder: string;
  server: string;
  importUrl: string;
}

function withinSchedule(widget: Code, schedule: ListedWidget['schedule']): Code {
  const conditions = [
    schedule?.from && `Date.now()>=${Date.parse(schedule.from)}`,
    schedule?.until && `Date.now()<${Date.parse(schedule.until)}`,
  ].filter(Boolean);
  return conditions.length ? new Code(`...${conditions.join('&&')}?[${widget.text}]:[]`) : widget;
}

const ON_THE_SERVER: Whereabouts = { folder: '..', server: 'new URL("../..",s.src).href', importUrl: IMPORT_URL };

/** No minifier runs here, so parts get the letters that minified code has most of. `s`, `a` and `w` are taken. */
const LETTERS = 'etnoirlcdhpmfgvbykxjqz';

/** Counts from one, and adds an item that the list lacks. */
const numberIn = (list: string[], item: string): number => list.indexOf(item) + 1 || list.push(item);

/** Writes a site's widgets as source, and gathers what they share. */
class WidgetWriter {
  #parts: string[] = [];
  #spots: string[] = [];
  #watchers: Record<string, Code> = {};

  constructor(private hasInterval: boolean) {}

  /** An expression for a `SiteRelease`. */
  widget({ id, releases, split }: ListedWidget): Code {
    let reached = 0;
    const variants = releases.map((release, index): [number, Code] => {
      reached += release.share;
      return [index === releases.length - 1 ? 1 : reached, this.#release(id, release.id, release.plan)];
    });
    if (variants.length === 1 && variants[0]) return variants[0][1];
    const test = split?.id && { id: split.id, rollsAnew: rollsAnew(split), requireConsent: split.requireConsent };
    return new Code(`${this.#nameOf('site-split')}(${[id, variants, test].map(toSource).join()})`);
  }

  /** Gives a value to each name in what was written. Parts of a kind stand together, where they compress best. */
  declarations(build: Build): string[] {
    const parts = this.#parts.toSorted().map((part) => `${this.#nameOf(part)}=${partSource(build, part)}`);
    return [...parts, `w=${toSource(this.#watchers)}`];
  }

  #nameOf = (part: string): string => {
    const number = numberIn(this.#parts, part);
    return LETTERS[number - 1] ?? `p${number}`;
  };

  #release(widgetId: string, releaseId: string, plan: SitePlan): Code {
    for (const [type, part] of Object.entries(plan.rules?.watchers ?? {}))
      this.#watchers[type] = new Code(this.#nameOf(part));
    let rules = plan.rules ? rulesSource(plan.rules, this.#nameOf, 'w') : '';
    if (plan.isBuiltIn) rules = `${this.#nameOf('site-container')}(${rules})`;
    // With an interval between them, no two overlays show together.
    const spot = plan.spot ? numberIn(this.#spots, this.hasInterval ? 'any' : plan.spot) : 0;
    const items = [...[widgetId, releaseId, spot].map(toSource), rules];
    if (plan.requireConsent || !plan.keepsSource)
      items.push(
        toSource({ requireConsent: plan.requireConsent || undefined, utm: plan.keepsSource ? undefined : null }),
      );
    return new Code(`[${items.join()}]`);
  }
}

/**
 * A site's script: the loader, each part that its widgets' rules need once, and those rules as data. Like a release's
 * entry it is one call, `(start)(document.currentScript)`, whose arguments are the script and the server.
 */
export function siteEntry({ quietSeconds, widgets }: SiteInput, build: Build, where = ON_THE_SERVER): string {
  const writer = new WidgetWriter(quietSeconds > 0);
  const releases = widgets.map((widget) => withinSchedule(writer.widget(widget), widget.schedule));
  const shared = {
    // A widget's own snippet may take over as its script, and that may be an export's.
    server: new Code(where.server),
    importUrl: new Code(where.importUrl),
    utm: new Code(FIND_UTM),
    quietMs: quietSeconds * 1000 || undefined,
  };
  const folder = `new URL(${toSource(where.folder)},s.src).href`;
  const start = `${partSource(build, 'site')}(s,${folder},${toSource(shared)},${toSource(releases)})`;
  const entry = `"use strict";((s,a,${writer.declarations(build).join()})=>${start})(document.currentScript)`;
  const noting = widgets
    .filter(({ notesSignUps }) => notesSignUps)
    .map((widget) => ({ id: widget.id, requireConsent: widget.releases.some(({ plan }) => plan.requireConsent) }));
  return withSignUpNotes(entry, noting);
}
