import type { Build } from '@claspo/common/build/types';
import { teaserOf } from '@claspo/common/display/teaser';
import type { Widget } from '@claspo/common/document/types';
import { withMobileLists } from '@claspo/common/document/withMobileLists';
import type { PublishedPictures } from '@claspo/common/images/types';
import { keepsSource } from '@claspo/common/submission/leadSettings';
import { own } from '@claspo/common/utils/objects';
import { joinBundle, type Files, type ReleaseFonts } from './joinBundle';
import { partSource } from './partSource';
import { planRules, rulesSource } from './planRules';
import { teaserFile } from './teaserFile';
import { themedWidget } from './themedWidget';
import { Code, toSource } from './toSource';

interface ReleaseInput {
  widget: Widget;
  widgetId: string;
  releaseId: string;
  build: Build;
  pictures?: PublishedPictures;
  fonts?: ReleaseFonts;
  /** Given where the release is made for a test. */
  variantName?: string;
}

export interface AssembledRelease {
  /** The classic script at /embed/:id.js: one call, `(start)(document.currentScript)`. */
  entry: string;
  /** By their path below /embed/:id/:release/. */
  files: Files;
}

/** As a script's first line, this has V8 compile all of it during the download, off the main thread. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

/** How a release fetches its code. An export finds this text in stored releases of any age, and adds to it. */
export const IMPORT_URL = 'u=>import(u)';

export const FIND_UTM = String.raw`location.search.match(/\butm_[^&]+/g)`;

/** Joins the parts that a widget uses with its document. No bundler runs, and the result needs nothing of the build. */
export function assembleRelease({
  widget,
  widgetId,
  releaseId,
  build,
  pictures,
  fonts,
  variantName,
}: ReleaseInput): AssembledRelease {
  const plan = planRules(widget);
  const document = withMobileLists(widget.document, (name) => own(build.components, name)?.manifest);
  const { code, files } = joinBundle(
    themedWidget({ ...widget, document }, build),
    build,
    plan?.rules,
    pictures,
    fonts,
    variantName,
  );
  const teaser = teaserOf(widget);
  if (teaser) files['teaser.js'] = teaserFile(widget, teaser, build);
  const defaultOf = (name: string): string => partSource(build, name);
  const lazy = plan?.waits;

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
    rules: plan && new Code(rulesSource(plan, defaultOf)),
    bundle: lazy ? undefined : new Code(code),
  });
  // Stored releases are started by later servers, so these arguments keep their order: script, server, roll.
  const start = `(s,a,r)=>${defaultOf('loader')}(${options})`;
  const hint = lazy ? '' : COMPILE_HINT;
  if (lazy) files['widget.js'] = `${COMPILE_HINT}export default${code}`;
  files['start.js'] = `${hint}export default${start}`;
  return { entry: `${hint}"use strict";(${start})(document.currentScript)`, files };
}
