import { teaserOf } from '@claspo/common/display/teaser';
import type { PlannedRules, PlannedTrigger, Targeting, Teaser } from '@claspo/common/display/types';
import type { Widget } from '@claspo/common/document/types';
import { rulesInEffect } from './rulesInEffect';
import { Code, toSource } from './toSource';

/** What decides whether and when a widget shows. It is plain JSON, and can be stored. */
export interface RulePlan {
  rules: PlannedRules;
  /** The runtime parts that check the targeting and the frequency, in the order in which they are asked. */
  checks: string[];
  /** The runtime part that watches for each type of trigger in use. */
  watchers: Partial<Record<PlannedTrigger['type'], string>>;
  /** When its teaser shows. The part `withTeaser` then wraps the rules, and fetches the release's `teaser.js`. */
  teaser?: Teaser['when'];
  /** Every runtime part that `rulesSource` asks for, each once. */
  parts: string[];
  /** The widget may wait, or not show at all, so the page should get only its loader until then. */
  waits: boolean;
}

/** The file in renderer/parts/ that watches for each trigger. */
const TRIGGER_PARTS: RulePlan['watchers'] = {
  delay: 'trigger-timer',
  inactivity: 'trigger-timer',
  scroll: 'trigger-scroll',
  exitIntent: 'trigger-exitIntent',
  exitTouch: 'trigger-exitTouch',
  click: 'trigger-click',
  all: 'trigger-all',
};

/** The files in renderer/parts/ that check targeting, each with the keys that need it. The first to refuse is named. */
const TARGETING_PARTS: Record<string, (keyof Targeting)[]> = {
  'check-urls': ['urls', 'excludeUrls'],
  'check-query': ['query'],
  'check-referrer': ['referrers'],
  'check-device': ['device'],
  'check-visitor': ['visitor'],
  'check-dates': ['from', 'until'],
  'check-hours': ['hours'],
  'check-language': ['languages'],
  'check-signUps': ['signedUp', 'notSignedUp'],
  'check-pages': ['minPages'],
  'check-timeOnSite': ['minSeconds'],
  'check-values': ['values'],
};

/** The checks whose answer can change while the visitor stays on a page. The part `keepAsking` follows them. */
const CHANGING_CHECKS = ['check-hours', 'check-signUps', 'check-timeOnSite', 'check-values'];

function checksOf({ targeting = {}, frequency }: PlannedRules): string[] {
  const needsSession = targeting.visitor || targeting.minPages || targeting.minSeconds || frequency?.show === 'session';
  return [
    ...(needsSession ? ['check-session'] : []),
    ...Object.entries(TARGETING_PARTS).flatMap(([part, keys]) => (keys.some((key) => targeting[key]) ? part : [])),
    ...(frequency ? ['check-frequency'] : []),
  ];
}

/** A widget's rules, and the runtime parts that they need. Nothing for a widget that always shows at once. */
export function planRules(widget: Widget): RulePlan | undefined {
  const rules = rulesInEffect(widget);
  if (!rules) return;
  const teaser = teaserOf(widget)?.when;
  const triggers = rules.triggers.flatMap((trigger) => [trigger, ...(trigger.type === 'all' ? trigger.triggers : [])]);
  const types = triggers.map(({ type }) => type);
  const checks = checksOf(rules);
  const watchers = Object.fromEntries(
    types.flatMap((type) => (TRIGGER_PARTS[type] ? [[type, TRIGGER_PARTS[type]]] : [])),
  );
  const following = checks.some((part) => CHANGING_CHECKS.includes(part)) ? ['keepAsking'] : [];
  return {
    rules,
    checks,
    watchers,
    teaser,
    parts: [
      ...new Set([
        'displayRules',
        ...checks,
        ...following,
        ...Object.values(watchers),
        ...(teaser ? ['withTeaser'] : []),
      ]),
    ],
    waits: !!rules.targeting || !!teaser || !types.includes('immediate'),
  };
}

/**
 * An expression for the `rules` that the loader takes. `sourceOf` answers an expression for a part's default export:
 * its code in a single release (see `partSource`), or a variable in a script that holds each part once for many widgets.
 * Such a script also has one table of watchers for them all, which `sharedWatchers` names.
 */
export function rulesSource(
  { rules, checks, watchers, teaser }: RulePlan,
  sourceOf: (part: string) => string,
  sharedWatchers?: string,
): string {
  const codeOf = (part: string): Code => new Code(sourceOf(part));
  const checking = checks.map((part) =>
    CHANGING_CHECKS.includes(part) ? new Code(`${sourceOf('keepAsking')}(${sourceOf(part)})`) : codeOf(part),
  );
  const watching = sharedWatchers
    ? new Code(sharedWatchers)
    : Object.fromEntries(Object.entries(watchers).map(([type, part]) => [type, codeOf(part)]));
  const source = `${sourceOf('displayRules')}(${[rules, checking, watching].map(toSource).join()})`;
  return teaser ? `${sourceOf('withTeaser')}(${source},${toSource(teaser)})` : source;
}
