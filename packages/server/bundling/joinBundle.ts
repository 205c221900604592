import type { Build, Part } from '@claspo/common/build/types';
import { teaserOf } from '@claspo/common/display/teaser';
import type { PlannedRules } from '@claspo/common/display/types';
import { fillableFields } from '@claspo/common/document/fillableFields';
import type { Widget } from '@claspo/common/document/types';
import type { FontPlan } from '@claspo/common/fonts/types';
import type { PublishedPictures } from '@claspo/common/images/types';
import { keepsSource, needsProof } from '@claspo/common/submission/leadSettings';
import { planSteps } from '@claspo/common/submission/planSteps';
import { mapValues } from '@claspo/common/utils/mapValues';
import { own } from '@claspo/common/utils/objects';
import { gzipSync } from 'node:zlib';
import { dropUnusedMethods } from './dropUnusedMethods';
import { fallibleFields } from './fallibleFields';
import { findLook } from './findLook';
import { findNeeds } from './findNeeds';
import { findPageTags } from './findPageTags';
import { planMarkup } from './planMarkup';
import { pictureTable, withVisitorPictures } from './planPictures';
import { planPrizes } from './planPrizes';
import { reportsSteps } from './reportsSteps';
import { Code, toSource } from './toSource';
import { visitorDocument } from './visitorDocument';
import { visitorPacks } from './visitorPacks';

/** Gzip bytes of further languages that every visitor gets, to spare some of them a request. */
const INLINE_LANGUAGES = 1200;

export type Files = Record<string, Uint8Array | string>;

export interface ReleaseFonts {
  plan: FontPlan;
  files: Files;
}

export function runtimePart(build: Build, name: string): Part {
  const part = own(build.runtime, name);
  if (!part) throw new Error(`The build has no runtime part "${name}". Run popsmith build again`);
  return part;
}

function filesOf(build: Build, paths: string[]): Files {
  const files: Files = {};
  for (const path of paths) {
    const file = own(build.files, path);
    if (!file) throw new Error(`The build has lost its file ${path}. Run popsmith build again`);
    files[path] = file;
  }
  return files;
}

const scriptsIn = (files: Files): string[] =>
  Object.entries(files).flatMap(([path, file]) => (path.endsWith('.js') ? Buffer.from(file).toString() : []));

/** The part that decides whether the widget may show now. Nothing holds back a built-in widget that has no rules. */
function gateOf({ layout }: Widget, rules?: PlannedRules): string | undefined {
  if (layout === 'BUILT_IN') return rules && 'gate';
  return rules ? 'gate-overlay' : 'gate-onDemand';
}

/** The heavy half of a release, as an expression `(embed, load) => Presenter`, with the files that it may fetch. */
export function joinBundle(
  source: Widget,
  build: Build,
  rules?: PlannedRules,
  pictures: PublishedPictures = {},
  fonts?: ReleaseFonts,
  variantName?: string,
): { code: string; files: Files } {
  const widget = withVisitorPictures(source, pictures);
  const needs = findNeeds(widget, build);
  const core = runtimePart(build, 'core');
  const parts = [core];
  const use = (part: Part): Code => {
    parts.push(part);
    return new Code(`u(${part.code})`);
  };

  const components = mapValues(needs.components, ({ part }) => use(part));
  const setUp = (['formats', 'validators', 'conditions'] as const)
    .filter((kind) => Object.keys(needs[kind]).length)
    .map((kind) => `c.registry.${kind}=${toSource(mapValues(needs[kind], use))};`);
  for (const feature of needs.features) setUp.push(`${use(runtimePart(build, feature)).text}();`);
  const manifests = mapValues(needs.components, ({ manifest }) => manifest);
  const fields = fillableFields(widget, manifests);
  const prefilled = fields.filter(({ parameter }) => parameter);
  if (prefilled.length) setUp.push(`${use(runtimePart(build, 'prefill')).text}(${toSource(prefilled)});`);
  const presenter = use(runtimePart(build, 'presenter'));
  const pushesPage = widget.layout === 'FLOATING_BAR' && widget.display?.pushPage;
  let layout = use(runtimePart(build, `layout-${pushesPage ? 'pushingBar' : widget.layout}`));
  const look = findLook(widget);
  if (look) layout = new Code(`${use(runtimePart(build, look)).text}(${layout.text})`);
  if (reportsSteps(source)) layout = new Code(`${use(runtimePart(build, 'countSteps')).text}(e,${layout.text})`);
  const fallible = fallibleFields(widget, build);
  if (fallible.length) {
    const reportAbsentFields = use(runtimePart(build, 'absentFields')).text;
    layout = new Code(`((w,x)=>${layout.text}(${reportAbsentFields}(w,${toSource(fallible)}),x))`);
  }
  const gate = gateOf(widget, rules);
  if (gate) layout = new Code(`(w,x)=>${use(runtimePart(build, gate)).text}(${layout.text}(w,x),x)`);
  if (fonts) layout = new Code(`${use(runtimePart(build, 'fonts')).text}(${toSource(fonts.plan)},e,${layout.text})`);
  const pageTags = findPageTags(widget);
  if (pageTags.length)
    layout = new Code(`${use(runtimePart(build, 'pageValueTags')).text}(e,${toSource(pageTags)},${layout.text})`);
  if (widget.display?.dataLayer) {
    const names = toSource({ widget: widget.name, variant: variantName });
    layout = new Code(`${use(runtimePart(build, 'dataLayer')).text}(e,${names},${layout.text})`);
  }
  let post;
  if (needsProof(widget)) {
    setUp.push(`let k=${use(runtimePart(build, 'proof')).text}();`);
    layout = new Code(`k.startEarly(${layout.text})`);
    post = new Code('k.post');
  }
  const prizes = planPrizes(widget, needs);
  if (prizes) {
    const joinPrizes = use(runtimePart(build, 'prizes')).text;
    setUp.push(`let g=${joinPrizes}(e,${prizes.resultView},${post?.text ?? ''});`);
    layout = new Code(`g.around(${layout.text})`);
    post = new Code('g.post');
  }
  const steps = planSteps(widget, manifests);
  const joinSteps = steps && new Code(`${use(runtimePart(build, 'steps')).text}(${toSource(steps)})`);
  const readSource = keepsSource(widget) ? use(runtimePart(build, 'source')) : undefined;
  // A variant notes what the visitor did for the others too, since they may get one of those once the test ends.
  const remember =
    (rules?.frequency ?? teaserOf(widget) ?? variantName) ? use(runtimePart(build, 'history')) : undefined;

  const assets = Object.values(needs.components).flatMap((component) => component.assets);
  const files = filesOf(build, [...parts.flatMap((part) => part.files), ...assets]);
  Object.assign(files, fonts?.files);

  const code = parts.map((part) => part.code).join();
  const document = visitorDocument(widget.document, code);
  const allPacks = visitorPacks(widget, build, needs, [code, ...scriptsIn(files), JSON.stringify(document)].join());
  if (!prizes?.listsPrizes) for (const pack of allPacks) delete pack.prizes;

  // It comes after the packs, which would else carry the messages that it names to every visitor.
  const kinds = toSource(fields.map(({ name, kind }) => ({ name, kind })));
  files['form.js'] = `export default(${runtimePart(build, 'pageForm').code})().default(${kinds})`;

  const markup = planMarkup(needs, allPacks);
  const [ownTrees, ...otherTrees] = markup.packTrees;
  const [pack] = allPacks;
  const others = allPacks.slice(1).map((other, index) => ({ ...other, trees: otherTrees[index] }));
  if (markup.hasTrees || markup.hasMergeTags) {
    const addTrees = use(runtimePart(build, 'markup')).text;
    setUp.push(`let m=${addTrees};m(${toSource({ ...markup.trees, ...ownTrees })});`);
  }
  if (markup.hasMergeTags) setUp.push(`${use(runtimePart(build, 'mergeTags')).text}();`);
  if (markup.needsSanitizer) {
    const sanitizer = runtimePart(build, 'sanitizer');
    setUp.push(`let z=${use(sanitizer).text}();`);
    Object.assign(files, filesOf(build, sanitizer.files));
  }

  let choosePack;
  if (others.length) {
    const inline = gzipSync(toSource([pack, others])).length - gzipSync(toSource(pack)).length <= INLINE_LANGUAGES;
    const packs = others.map((other, index) => {
      const path = `languages/${index}.js`;
      if (!inline) files[path] = `export default${toSource(other)}`;
      return [other.language, inline ? other : path];
    });
    const chooser = use(runtimePart(build, 'languages')).text;
    choosePack = new Code(`${chooser}(${toSource(pack?.language)},${toSource(Object.fromEntries(packs))},l)`);
    if (otherTrees.some(Boolean)) choosePack = new Code(`s=>${choosePack.text}(s).then(p=>(m(p?.trees),p))`);
  }

  const { position, backdrop, closeOnBackdrop, closeIcon, lockSelector } = widget.display ?? {};
  let content = toSource({
    readSource,
    layout,
    components,
    choosePack,
    document,
    pack,
    display: widget.display && { position, backdrop, closeOnBackdrop, closeIcon, lockSelector },
    validateOn: build.settings.validateOn,
    loadSanitizer: markup.awaitsSanitizer ? new Code('z') : undefined,
    remember,
    joinSteps,
    post,
  });
  if (Object.keys(pictures).length)
    content = `${use(runtimePart(build, 'pictures')).text}(${content},e.filesUrl,${toSource(pictureTable(pictures))})`;
  // In the written code, `e` is the embed, `l` loads a file, `c` is the core, and `u` runs a part.
  // `m` adds trees of markup, `z` loads the sanitiser, `k` does the proof of work, and `g` brings the prize.
  // A part that throws as it loads is left out, and the rest of the widget goes on.
  const useSource = 'u=p=>{try{return p(c,l).default}catch(e){console.error(e)}}';
  const rest = `${useSource};${setUp.join('')}return ${presenter.text}(e,${content})`;
  // An author's component may call anything, also by a name that it works out.
  const isAllOurs = Object.values(needs.components).every(({ builtIn }) => builtIn);
  const coreCode = isAllOurs ? dropUnusedMethods(core, [rest, ...scriptsIn(files)].join()) : core.code;
  return { code: `(e,l)=>{let c=(${coreCode})({},l),${rest}}`, files };
}
