import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { parse, type AnyNode, type Program } from 'acorn';
import type { OutputFile } from 'esbuild';
import { dirname, resolve } from 'node:path';

export interface SourcePlace {
  file: string;
  line: number;
}

/** A bundle, in which imports have become plain variables, with the way back to the author's files. */
export class BundledCode {
  readonly program: Program;
  readonly #code: string;
  readonly #map: TraceMap;
  readonly #mapFolder: string;

  /** The bundle needs an external source map. */
  constructor({ code, outputFiles }: { code: string; outputFiles: OutputFile[] }) {
    const map = outputFiles.find(({ path }) => path.endsWith('.js.map')) as OutputFile;
    this.program = parse(code, { ecmaVersion: 'latest', locations: true });
    this.#code = code;
    this.#map = new TraceMap(map.text);
    this.#mapFolder = dirname(map.path);
  }

  /** Nothing for the bundler's own helpers. */
  placeOf({ loc }: AnyNode): SourcePlace | undefined {
    const place = loc && originalPositionFor(this.#map, { line: loc.start.line, column: loc.start.column });
    if (!place?.source) return undefined;
    return { file: resolve(this.#mapFolder, decodeURIComponent(place.source)), line: place.line };
  }

  textOf({ start, end }: AnyNode): string {
    return this.#code.slice(start, end);
  }
}
