import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../compile/esbuild';
import type { ComponentSource } from '../project/findComponents';
import type { Cache } from './Cache';
import { inspectComponent, type Inspection } from './inspectComponent';
import type { Compiled, Job } from './jobs';

/** All of a component but its visitor code. */
export interface PreparedComponent extends Inspection {
  source: ComponentSource;
  /** By their path below bundled-components/. */
  assets: Record<string, Uint8Array>;
  /** `<Name>.editor.ts` as an ES module. */
  editorCode?: string;
}

export interface CompiledComponent extends PreparedComponent {
  compiled: Compiled;
}

export const componentJob = ({ source: { mainFile, folder, files, builtIn }, sources }: PreparedComponent): Job => ({
  file: mainFile,
  kind: 'part',
  sourceMap: !builtIn,
  keep: [],
  neighbours: files,
  ownFiles: [...sources, ...files.filter((file) => file.endsWith('.css')).map((file) => join(folder, file))],
});

function bundleEditorExtension(file: string, cache: Cache): Promise<string> {
  return cache.remember(['editor extension', file], async () => {
    const { code, inputs } = await bundle(file, { entryPoints: [file], format: 'esm', minify: true });
    return { value: code, inputs };
  });
}

export async function prepareComponent(source: ComponentSource, cache: Cache): Promise<PreparedComponent> {
  const { name, folder, files, editorFile } = source;
  const assets = files.filter((file) => file.startsWith('assets/'));
  return {
    ...(await inspectComponent(source, cache)),
    source,
    assets: Object.fromEntries(assets.map((file) => [`${name}/${file}`, readFileSync(join(folder, file))])),
    editorCode: editorFile && (await bundleEditorExtension(editorFile, cache)),
  };
}
