import type { Build, Part } from '@claspo/common/build/types';
import { gzipSync } from 'node:zlib';
import type { Content } from '../support/files';
import { formatTable, kilobytes } from '../support/terminal';

export const gzipSize = (content: Content): number => gzipSync(content, { level: 9 }).length;

export function sizeTable({ runtime, components, files }: Build): string {
  const row = (name: string, part: Part): string[] => {
    const onDemand = part.files.reduce((sum, file) => sum + gzipSize(files[file] ?? ''), 0);
    return [
      name,
      kilobytes(Buffer.byteLength(part.code)),
      kilobytes(gzipSize(part.code)),
      onDemand ? kilobytes(onDemand) : '',
    ];
  };
  return formatTable([
    ['', 'minified', 'gzip', 'on demand, gzip'],
    ...(runtime.core ? [row('Core, in every widget', runtime.core)] : []),
    ...Object.entries(components).map(([name, { part }]) => row(name, part)),
  ]);
}
