import { compileTargeting } from '@claspo/common/display/compileTargeting';
import { defaultTrigger, teaserOf } from '@claspo/common/display/teaser';
import type { Hours, PlannedRules, PlannedTrigger, PlannedTargeting } from '@claspo/common/display/types';
import type { Environment, Widget } from '@claspo/common/document/types';
import { normalizeLanguage } from '@claspo/common/languages/tags';
import { toArray } from '@claspo/common/utils/objects';

const DEFAULT_MOBILE_WIDTH = 576;

/** Browsers name Norwegian by its written forms, and the catalogs by the language. */
const NORWEGIAN = ['no', 'nb', 'nn'];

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

function hoursOf(hours?: Hours): Hours | undefined {
  const { days, from, until, timeZone } = hours ?? {};
  const stretch = inEffect({ days, from, until });
  // `Intl` answers with the zone's oldest name, which old browsers know too: Europe/Kiev for Europe/Kyiv.
  const known = timeZone ? new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone : undefined;
  return stretch && { ...stretch, timeZone: known };
}

function targetingOf(widget: Widget): PlannedTargeting | undefined {
  const { device, hours, languages, minPages, values, ...rest } = widget.display?.targeting ?? {};
  const onlyDevice = device || onlyDeviceOf(widget);
  const tags = toArray(languages || undefined).map((tag) => (normalizeLanguage(tag) ?? tag).toLowerCase());
  return inEffect({
    ...compileTargeting(inEffect(rest) ?? {}),
    device: onlyDevice,
    width: onlyDevice && (widget.document.shared.mobileBreakpointWidth ?? DEFAULT_MOBILE_WIDTH),
    hours: hoursOf(hours),
    languages: tags.flatMap((tag) => (tag === 'no' ? NORWEGIAN : tag)),
    // The page that the visitor is on is always the first.
    minPages: minPages === 1 ? undefined : minPages,
    values: toArray(values || undefined).map((rule) => ({ ...rule, name: rule.name.trim() })),
  });
}

function triggersOf(widget: Widget): PlannedTrigger[] {
  const { triggers, triggerMode } = widget.display ?? {};
  if (!triggers?.length) return [defaultTrigger(widget)];
  const planned = triggers.flatMap((trigger): PlannedTrigger[] =>
    trigger.type === 'exitIntent' && trigger.touch ? [{ type: 'exitIntent' }, { type: 'exitTouch' }] : [trigger],
  );
  if (triggerMode !== 'all') return planned;
  // A visitor who asks for the widget gets it, and "at once" holds from the start.
  const asked = planned.filter(({ type }) => type === 'click' || type === 'manual');
  const awaited = planned.filter((trigger) => !asked.includes(trigger) && trigger.type !== 'immediate');
  if (!awaited.length) return planned;
  return awaited.length > 1 ? [{ type: 'all', triggers: awaited }, ...asked] : [...awaited, ...asked];
}

/** The rules that have an effect, as a loader takes them. Nothing for a widget that always shows at once. */
export function rulesInEffect(widget: Widget): PlannedRules | undefined {
  const { layout, display = {} } = widget;
  const triggers = triggersOf(widget);
  const targeting = targetingOf(widget);
  const { show, days, stopAfterClose, stopAfterSubmit = layout === 'CONTENT_LOCKER' } = display.frequency ?? {};
  const frequency = inEffect({ show, days: show === 'days' ? days : undefined, stopAfterClose, stopAfterSubmit });
  if (!targeting && !frequency && !teaserOf(widget) && triggers.every(({ type }) => type === 'immediate')) return;
  return { triggers, targeting, frequency };
}
