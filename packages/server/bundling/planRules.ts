import { defaultTrigger, teaserOf } from '@claspo/common/display/teaser';
import type { PlannedRules, PlannedTrigger, Targeting, Teaser } from '@claspo/common/display/types';
import type { Environment, Widget } from '@claspo/common/document/types';
import { Code, toSource } from './toSource';

const DEFAULT_MOBILE_WIDTH = 576;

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
  click: 'trigger-click',
};

/** The files in renderer/parts/ that check targeting, each with the keys that need it. The first to refuse is named. */
const TARGETING_PARTS: Record<string, (keyof Targeting)[]> = {
  'check-urls': ['urls', 'excludeUrls'],
  'check-query': ['query'],
  'check-referrer': ['referrers'],
  'check-device': ['device'],
  'check-visitor': ['visitor'],
  'check-dates': ['from', 'until'],
};

const isSet = (value: unknown): boolean =>
  !!value && value !== 'always' && (typeof value !== 'object' || Object.keys(value).length > 0);

/** The settings that have an effect, or nothing where none has. */
function inEffect<T extends object>(settings: T | undefined): Partial<T> | undefined {
  const entries = Object.entries(settings ?? {}).filter(([, value]) => isSet(value));
  return entries.length ? (Object.fromEntries(entries) as Partial<T>) : undefined;
}

/** A device that hides every view would get an empty frame, so the widget is for the other one alone. */
function onlyDeviceOf({ document }: Widget): Environment | undefined {
  const hidesAll = (device: Environment): boolean => document.views.every(({ props }) => props?.hiddenOn === device);
  if (hidesAll('mobile')) return 'desktop';
  return hidesAll('desktop') ? 'mobile' : undefined;
}

function checksOf({ targeting = {}, frequency }: PlannedRules): string[] {
  const needsSession = targeting.visitor || frequency?.show === 'session';
  return [
    ...(needsSession ? ['check-session'] : []),
    ...Object.entries(TARGETING_PARTS).flatMap(([part, keys]) => (keys.some((key) => targeting[key]) ? part : [])),
    ...(frequency ? ['check-frequency'] : []),
  ];
}

/** A widget's rules, and the runtime parts that they need. Nothing for a widget that always shows at once. */
export function planRules(widget: Widget): RulePlan | undefined {
  const { layout, display = {} } = widget;
  const triggers: PlannedTrigger[] = display.triggers?.length ? display.triggers : [defaultTrigger(widget)];
  const teaser = teaserOf(widget)?.when;
  const targeting = inEffect({ ...display.targeting, device: display.targeting?.device || onlyDeviceOf(widget) });
  const { show, days, stopAfterClose, stopAfterSubmit = layout === 'CONTENT_LOCKER' } = display.frequency ?? {};
  const frequency = inEffect({ show, days: show === 'days' ? days : undefined, stopAfterClose, stopAfterSubmit });
  const types = triggers.map(({ type }) => type);
  if (!targeting && !frequency && !teaser && types.every((type) => type === 'immediate')) return;

  const mobileWidth = targeting?.device && (widget.document.shared.mobileBreakpointWidth ?? DEFAULT_MOBILE_WIDTH);
  const rules = { triggers, targeting, frequency, mobileWidth };
  const checks = checksOf(rules);
  const watchers = Object.fromEntries(
    types.flatMap((type) => (TRIGGER_PARTS[type] ? [[type, TRIGGER_PARTS[type]]] : [])),
  );
  return {
    rules,
    checks,
    watchers,
    teaser,
    parts: [...new Set(['displayRules', ...checks, ...Object.values(watchers), ...(teaser ? ['withTeaser'] : [])])],
    waits: !!targeting || !!teaser || !types.includes('immediate'),
  };
}

/**
 * An expression for the `rules` that the loader takes. `sourceOf` answers an expression for a part's default export:
 * its code in a single release (see `partSource`), or a variable in a script that holds each part once for many widgets.
 */
export function rulesSource({ rules, checks, watchers, teaser }: RulePlan, sourceOf: (part: string) => string): string {
  const codeOf = (part: string): Code => new Code(sourceOf(part));
  const watching = Object.fromEntries(Object.entries(watchers).map(([type, part]) => [type, codeOf(part)]));
  const source = `${sourceOf('displayRules')}(${[rules, checks.map(codeOf), watching].map(toSource).join()})`;
  return teaser ? `${sourceOf('withTeaser')}(${source},${toSource(teaser)})` : source;
}
