const { buildSync } = require('esbuild');
const { join } = require('node:path');

const ROOT = join(__dirname, '../..');

const ENTRIES = [
  'packages/renderer/parts/*.ts',
  'packages/renderer/sdk/*Utils.ts',
  'packages/renderer/common/WaitForKeyboardHide.ts',
  'packages/common/dom/fontFaces.ts',
  'packages/common/dom/libraryElements.ts',
  'packages/components/**/*Component.ts',
  'components/**/*Component.ts',
  'examples/components/**/*Component.ts',
  'packages/cli/templates/**/*Component.ts',
];

/** The build leaves these out of what visitors get. */
const EDITOR_ONLY = /node_modules|\.manifest\.ts|\/canvas[/.]|shared\/pane\.ts/;

/** Our scripts and stylesheets that a release may carry, found by following imports. Paths start at the repository. */
function visitorFiles() {
  const { metafile } = buildSync({
    absWorkingDir: ROOT,
    entryPoints: ENTRIES,
    bundle: true,
    format: 'esm',
    tsconfigRaw: {},
    loader: { '.css': 'empty', '.svg': 'empty' },
    outdir: 'unused',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs).filter((path) => !EDITOR_ONLY.test(path));
}

module.exports = { visitorFiles };
