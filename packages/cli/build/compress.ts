import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import type { Content } from '../support/files';

const TEXT = /\.(js|json|html|css|svg)$/;
/** Anything smaller fits one packet as it is. */
const WORTH_IT = 1200;

/** The files, each with the `.br` and `.gz` twins that the server sends in its place. */
export function withCompressed(files: Record<string, Content>): Record<string, Content> {
  const all = { ...files };
  for (const [path, content] of Object.entries(files)) {
    if (!TEXT.test(path) || content.length < WORTH_IT) continue;
    // Higher qualities take many times longer, for a few per cent.
    const params = { [constants.BROTLI_PARAM_QUALITY]: 6, [constants.BROTLI_PARAM_SIZE_HINT]: content.length };
    all[`${path}.br`] ??= brotliCompressSync(content, { params });
    all[`${path}.gz`] ??= gzipSync(content);
  }
  return all;
}
