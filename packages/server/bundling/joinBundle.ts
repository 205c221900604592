import type { Build, Part } from '@claspo/common/build/types';
import type { Widget } from '@claspo/common/document/types';
import { mapValues } from '@claspo/common/utils/mapValues';
import { own } from '@claspo/common/utils/objects';
import { gzipSync } from 'node:zlib';
import { findNeeds } from './findNeeds';
import { Code, toSource } from './toSource';
import { visitorDocument } from './visitorDocument';
import { visitorPacks } from './visitorPacks';

/** Gzip bytes of further languages that every visitor gets, to spare some of them a request. */
const INLINE_LANGUAGES = 1200;
const MARKUP = /<[a-z/!]|&#?\w+;/i;

export type Files = Record<string, Uint8Array | string>;

export function runtimePart(build: Build, name: string): Part {
  const part = own(build.runtime, name);
  if (!part) throw new Error(`The build has no runtime part "${name}". Run popsmith build again`);
  return part;
}

/** The heavy half of a release, as an expression `(embed, load) => Presenter`, with the files that it may fetch. */
export function joinBundle(widget: Widget, build: Build, keepsHistory: boolean): { code: string; files: Files } {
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
  const presenter = use(runtimePart(build, 'presenter'));
  const pushesPage = widget.layout === 'FLOATING_BAR' && widget.display?.pushPage;
  const layout = use(runtimePart(build, `layout-${pushesPage ? 'pushingBar' : widget.layout}`));

  const files: Files = {};
  const assets = Object.values(needs.components).flatMap((component) => component.assets);
  for (const path of [...parts.flatMap((part) => part.files), ...assets]) {
    const file = own(build.files, path);
    if (!file) throw new Error(`The build has lost its file ${path}. Run popsmith build again`);
    files[path] = file;
  }

  const code = parts.map((part) => part.code).join();
  const lazyCode = Object.entries(files).map(([path, file]) => (path.endsWith('.js') ? Buffer.from(file) : ''));
  const document = visitorDocument(widget.document, code);
  const [pack, ...others] = visitorPacks(widget, build, needs, [code, ...lazyCode, JSON.stringify(document)].join());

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
  }

  const { position, backdrop, closeOnBackdrop, closeIcon, lockSelector } = widget.display ?? {};
  const content = toSource({
    layout,
    components,
    choosePack,
    document,
    pack,
    display: widget.display && { position, backdrop, closeOnBackdrop, closeIcon, lockSelector },
    validateOn: build.settings.validateOn,
    hasMarkup: MARKUP.test(JSON.stringify([needs.props, pack?.texts, others.map(({ texts }) => texts)])) || undefined,
    keepsHistory: keepsHistory || undefined,
  });
  // In the written code, `e` is the embed, `l` loads a file, `c` is the core, and `u` runs a part.
  // A part that throws as it loads is left out, and the rest of the widget goes on.
  const useSource = 'u=p=>{try{return p(c,l).default}catch(e){console.error(e)}}';
  return {
    code: `(e,l)=>{let c=(${core.code})({},l),${useSource};${setUp.join('')}return ${presenter.text}(e,${content})}`,
    files,
  };
}
