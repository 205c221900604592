import type { Build, CatalogEntry, ComponentCatalog, Part } from '@claspo/common/build/types';
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { displayConditionsModule } from '../source/displayConditions';
import { shortHash, type Content } from '../support/files';
import { findImage, type ImageKind } from './findImage';
import type { CompiledComponent } from './prepareComponent';

/** In bytes. Up to this size an SVG travels in catalog.json, which spares the editor a request for each component. */
const LARGEST_INLINE_ICON = 4096;

export interface EditorSources {
  build: Build;
  components: CompiledComponent[];
  /** The names that each part of the runtime exports. */
  exportsOf(part: string): string[];
  sourceMaps: boolean;
}

const loaderFor = (folder: string): string => `file=>import(new URL("${folder}"+file,import.meta.url))`;

function sdkModule({ build, exportsOf }: EditorSources): string {
  const run = (part?: Part): string => `(${part?.code})(core,load)`;
  const install = (['validators', 'conditions'] as const).flatMap((kind) =>
    Object.entries(build[kind]).map(
      ([name, part]) => `core.registry.${kind}[${JSON.stringify(name)}]=${run(part)}.default;`,
    ),
  );
  const canvasExports = exportsOf('canvas').filter((name) => !exportsOf('core').includes(name));
  return [
    `const load=${loaderFor('./')};`,
    `const core=(${build.runtime.core?.code})({},load);`,
    `const canvas=${run(build.runtime.canvas)};`,
    'canvas.installAllFeatures();',
    ...install,
    `export const{${exportsOf('core').join()}}=core,{${canvasExports.join()}}=canvas;`,
  ].join('\n');
}

/** The part begins line 2, where a source map with one empty line in front expects it. */
const componentModule = (name: string, part: Part, sdkUrl: string): string =>
  [
    `import*as core from"../${sdkUrl}";const Component=(`,
    part.code,
    `)(core,${loaderFor('../')}).default;window.clComponentClass_${name}=Component;export default Component;`,
  ].join('\n');

export const isUrl = (path: string): boolean => /^([a-z][a-z\d+.-]+:|\/\/)/i.test(path);

/** What the editor loads, by its path below bundled-components/. */
export function editorFiles(sources: EditorSources): Record<string, Content> {
  const { build, components, sourceMaps } = sources;
  const files: Record<string, Content> = { ...build.files };
  /** Gives a URL that changes when the content does. */
  const add = (path: string, content: Content): string => {
    files[path] = content;
    return `${path.split('/').map(encodeURIComponent).join('/')}?v=${shortHash(content)}`;
  };
  const componentSources = components.map(({ source }) => source);
  const sdkUrl = add('sdk.js', sdkModule(sources));

  const entryOf = (component: CompiledComponent): [string, CatalogEntry][] => {
    const { source, manifest, compiled, editorCode } = component;
    const { name } = source;
    const built = build.components[name];
    if (!built) return [];
    let code = componentModule(name, built.part, sdkUrl);
    if (sourceMaps && compiled.map) {
      const map = JSON.parse(compiled.map) as { mappings: string };
      const shifted = JSON.stringify({ ...map, mappings: `;${map.mappings}` });
      const mapUrl = add(`${name}/${name}.js.map`, shifted);
      code += `\n//# sourceMappingURL=../${mapUrl}`;
    }
    const imageUrl = (kind: ImageKind): string | undefined => {
      const named = manifest.metaDescription?.[kind];
      if (named && isUrl(named)) return named;
      const found = findImage(source, named ?? '', kind, componentSources);
      if (!found) return undefined;
      const { file, source: owner } = found;
      const content = files[`${owner.name}/${file}`] ?? readFileSync(join(owner.folder, file));
      const url = add(`${owner.name}/${file}`, content);
      const isInlined = file.endsWith('.svg') && content.length <= LARGEST_INLINE_ICON && isUtf8(Buffer.from(content));
      return isInlined ? `data:image/svg+xml,${encodeURIComponent(Buffer.from(content).toString())}` : url;
    };
    const entry = {
      manifest,
      url: add(`${name}/${name}.js`, code),
      editorUrl: editorCode && add(`${name}/${name}.editor.js`, editorCode),
      iconUrl: imageUrl('icon'),
      thumbnailUrl: imageUrl('thumbnail'),
      assets: built.assets.length ? built.assets : undefined,
      validatorNames: built.validatorNames,
      computesValidators: built.computesValidators || undefined,
      builtIn: built.builtIn,
    };
    return [[name, entry]];
  };

  const displayConditions = displayConditionsModule(components.map(({ manifest }) => manifest));
  const catalog: ComponentCatalog = {
    sdkUrl,
    components: Object.fromEntries(components.flatMap(entryOf)),
    validators: Object.keys(build.validators),
    conditions: Object.keys(build.conditions),
    displayConditionsUrl: displayConditions && add('displayConditions.js', displayConditions),
    languages: Object.fromEntries(
      Object.entries(build.catalogs).map(([tag, messages]) => [tag, add(`i18n/${tag}.json`, JSON.stringify(messages))]),
    ),
    offeredLanguages: build.settings.languages,
    validateOn: build.settings.validateOn,
  };
  add('catalog.json', JSON.stringify(catalog));
  return files;
}
