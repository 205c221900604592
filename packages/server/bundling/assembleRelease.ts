import type { Build } from '@claspo/common/build/types';
import type { DisplayRules, Trigger } from '@claspo/common/display/types';
import type { Environment, Widget } from '@claspo/common/document/types';
import { withMobileLists } from '@claspo/common/document/withMobileLists';
import type { PublishedPictures } from '@claspo/common/images/types';
import { keepsSource } from '@claspo/common/submission/leadSettings';
import { own } from '@claspo/common/utils/objects';
import { joinBundle, runtimePart, type Files, type ReleaseFonts } from './joinBundle';
import { themedWidget } from './themedWidget';
import { Code, toSource } from './toSource';

interface ReleaseInput {
  widget: Widget;
  widgetId: string;
  releaseId: string;
  build: Build;
  pictures?: PublishedPictures;
  fonts?: ReleaseFonts;
}

export interface AssembledRelease {
  /** The classic script at /embed/:id.js: one call, `(start)(document.currentScript)`. */
  entry: string;
  /** By their path below /embed/:id/:release/. */
  files: Files;
}

/** The file in renderer/parts/ that watches for each trigger. */
const TRIGGER_PARTS: Record<Trigger['type'], string | undefined> = {
  immediate: undefined,
  manual: undefined,
  delay: 'trigger-timer',
  inactivity: 'trigger-timer',
  scroll: 'trigger-scroll',
  exitIntent: 'trigger-exitIntent',
  click: 'trigger-click',
};

/** As a script's first line, this has V8 compile all of it during the download, off the main thread. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

/** How a release fetches its code. An export finds this text in stored releases of any age, and adds to it. */
export const IMPORT_URL = 'u=>import(u)';

const FIND_UTM = String.raw`location.search.match(/\butm_[^&]+/g)`;

/** For a part that exports nothing else. Where the export is all there is to it, its wrapping is left out. */
function defaultExport(code: string): string {
  const [, bare] = /^\(\)=>\(\{default:(.*)\}\)$/s.exec(code) ?? [];
  return bare ? `(${bare})` : `(${code})().default`;
}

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

/** What decides whether and when the widget shows; nothing for one that always shows at once. */
function rulesOf(widget: Widget): DisplayRules | undefined {
  const { layout, display = {} } = widget;
  const triggers = display.triggers?.length ? display.triggers : [{ type: 'immediate' as const }];
  const targeting = inEffect({ ...display.targeting, device: display.targeting?.device || onlyDeviceOf(widget) });
  const { show, days, stopAfterClose, stopAfterSubmit = layout === 'CONTENT_LOCKER' } = display.frequency ?? {};
  const frequency = inEffect({ show, days: show === 'days' ? days : undefined, stopAfterClose, stopAfterSubmit });
  if (targeting || frequency || triggers.some(({ type }) => type !== 'immediate'))
    return { triggers, targeting, frequency };
}

/** Joins the parts that a widget uses with its document. No bundler runs, and the result needs nothing of the build. */
export function assembleRelease({
  widget,
  widgetId,
  releaseId,
  build,
  pictures,
  fonts,
}: ReleaseInput): AssembledRelease {
  const rules = rulesOf(widget);
  const document = withMobileLists(widget.document, (name) => own(build.components, name)?.manifest);
  const { code, files } = joinBundle(themedWidget({ ...widget, document }, build), build, rules, pictures, fonts);
  const defaultOf = (name: string): string => defaultExport(runtimePart(build, name).code);
  const mobileWidth = widget.document.shared.mobileBreakpointWidth ?? 576;
  // A widget that may wait, or not show at all, costs the page only its loader until then.
  const lazy = rules && (rules.targeting || !rules.triggers?.some(({ type }) => type === 'immediate'));

  const watchers = (rules?.triggers ?? []).flatMap(({ type }) => {
    const part = TRIGGER_PARTS[type];
    return part ? [[type, new Code(defaultOf(part))] as const] : [];
  });
  const ruleArguments = [rules, mobileWidth, Object.fromEntries(watchers)].map(toSource).join();

  // No minifier runs at publish, so the code written here has short names.
  const options = toSource({
    script: new Code('s'),
    server: new Code('a'),
    roll: new Code('r'),
    id: widgetId,
    release: releaseId,
    importUrl: new Code(IMPORT_URL),
    requireConsent: widget.display?.requireConsent || undefined,
    utm: keepsSource(widget) ? new Code(FIND_UTM) : undefined,
    rules: rules && new Code(`${defaultOf('displayRules')}(${ruleArguments})`),
    bundle: lazy ? undefined : new Code(code),
  });
  // Stored releases are started by later servers, so these arguments keep their order: script, server, roll.
  const start = `(s,a,r)=>${defaultOf('loader')}(${options})`;
  const hint = lazy ? '' : COMPILE_HINT;
  if (lazy) files['widget.js'] = `${COMPILE_HINT}export default${code}`;
  files['start.js'] = `${hint}export default${start}`;
  return { entry: `${hint}"use strict";(${start})(document.currentScript)`, files };
}
