import { join } from 'node:path';
import { lazily } from '../support/lazily';
import { PARTS_FOLDER } from '../support/paths';

/** A start from the cache loads no compiler, which would make the first save the slowest. */
export async function warmUp(): Promise<void> {
  const { runWebpack } = lazily<typeof import('./runWebpack')>(__filename, './runWebpack');
  lazily(__filename, './minify');
  await runWebpack(
    [{ file: join(PARTS_FOLDER, 'core.ts'), kind: 'core', source: 'export default 0', sourceMap: true }],
    {},
  );
}
