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
  id: string;
  quietSeconds: number;
  /** The highest priority first. */
  widgets: ListedWidget[];
}

/** Where a script finds the widgets' folders, and how it fetches from them. In `importUrl`, `s` is the script. */
interface Whereabouts {
  folder: string;
  importUrl: string;
}

function withinSchedule(widget: Code, schedule: ListedWidget['schedule']): Code {
  const conditions = [
    schedule?.from && `Date.now()>=${Date.parse(schedule.from)}`,
    schedule?.until && `Date.now()<${Date.parse(schedule.until)}`,
  ].filter(Boolean);
  return conditions.length ? new Code(`...${conditions.join('&&')}?[${widget.text}]:[]`) : widget;
}

const ON_THE_SERVER: Whereabouts = { folder: '..', importUrl: IMPORT_URL };

/**
 * A site's script: the loader, each part that its widgets' rules need once, and those rules as data. Like a release's
 * entry it is one call, `(start)(document.currentScript)`, whose arguments are the script and the server.
 */
export function siteEntry({ id, quietSeconds, widgets }: SiteInput, build: Build, where = ON_THE_SERVER): string {
  const parts: string[] = [];
  const spots: string[] = [];
  const numberIn = (list: string[], item: string): number => list.indexOf(item) + 1 || list.push(item);
  // No minifier runs here, so the code has short names: `s` is the script, `a` the server, and `p1` the first part.
  const sourceOf = (part: string): string => `p${numberIn(parts, part)}`;

  const releaseSource = (widgetId: string, releaseId: string, plan: SitePlan): Code => {
    let rules = plan.rules && rulesSource(plan.rules, sourceOf);
    if (plan.isBuiltIn) rules = `${sourceOf('site-container')}(${rules ?? ''})`;
    const options = { requireConsent: plan.requireConsent || undefined, utm: plan.keepsSource ? undefined : null };
    const hasOptions = plan.requireConsent || !plan.keepsSource;
    const items = [widgetId, releaseId, plan.spot ? numberIn(spots, plan.spot) : 0].map(toSource);
    return new Code(`[${[...items, rules ?? '', ...(hasOptions ? [toSource(options)] : [])].join()}]`);
  };

  const widgetSource = (widget: ListedWidget): Code => {
    let reached = 0;
    const variants = widget.releases.map((release, index): [number, Code] => {
      reached += release.share;
      const isLast = index === widget.releases.length - 1;
      return [isLast ? 1 : reached, releaseSource(widget.id, release.id, release.plan)];
    });
    if (variants.length === 1 && variants[0]) return variants[0][1];
    const { split } = widget;
    const test = split?.id && { id: split.id, rollsAnew: rollsAnew(split), requireConsent: split.requireConsent };
    return new Code(`${sourceOf('site-split')}(${[widget.id, variants, test].map(toSource).join()})`);
  };

  const releases = toSource(widgets.map((widget) => withinSchedule(widgetSource(widget), widget.schedule)));
  const overlays = widgets.flatMap((widget) => widget.releases).filter(({ plan }) => plan.spot);
  const site = toSource({
    script: new Code('s'),
    server: new Code('a'),
    id,
    folder: where.folder,
    importUrl: new Code(where.importUrl),
    utm: new Code(FIND_UTM),
    quietMs: quietSeconds * 1000 || undefined,
    // The time of the last overlay tells of each of them, so it is stored only when all of them may store.
    requireConsent: overlays.some(({ plan }) => plan.requireConsent) || undefined,
  });
  const parameters = ['s', 'a', ...parts.map((part) => `${sourceOf(part)}=${partSource(build, part)}`)].join();
  const noting = widgets
    .filter(({ notesSignUps }) => notesSignUps)
    .map((widget) => ({ id: widget.id, requireConsent: widget.releases.some(({ plan }) => plan.requireConsent) }));
  const entry = `"use strict";((${parameters})=>${partSource(build, 'site')}(${site},${releases}))(document.currentScript)`;
  return withSignUpNotes(entry, noting);
}
