// Finds unused files, exports and dependencies. An entry is a file that is found by its name rather than imported.
const { readPublicImports, toImportingModule } = require('./scripts/publicImports.cjs');

/** What the build looks for in a component's folder. */
const COMPONENT_FILES = '*/*Component{,.rules,.editor}.{ts,tsx}';
const TESTS = '**/*.test.ts';

const workspace = (...entries) => ({ entry: [TESTS, ...entries], project: ['**/*.{ts,js,css,md}', '!**/README.md'] });

module.exports = {
  // Released modules offer one thing both by name and as their default.
  exclude: ['duplicates'],
  // Debian's packages bring these.
  ignoreBinaries: ['WebKitWebDriver', 'Xvfb', 'soffice'],
  // Our own packages are folders of this one, and no dependencies of it.
  ignoreDependencies: [/^@(claspo|popsmith)\//],
  compilers: {
    // The page counts as importing what it lists, so a public name is in use, and any other must have a caller.
    md: (page) => toImportingModule(readPublicImports(page)),
    // No stylesheet imports another. Naming the extension lets knip find those that no script imports.
    css: () => '',
  },
  workspaces: {
    '.': {
      // test/support/hostLibraries.ts bundles these from scripts that it holds as text.
      // The install test runs pnpm and Yarn by their paths, as the test of the API does its generator.
      ignoreDependencies: [
        '@hey-api/openapi-ts',
        '@radix-ui/react-dialog',
        'bootstrap',
        'focus-trap',
        'lenis',
        'pnpm',
        'yarn',
      ],
      entry: [
        'docs/imports.md',
        'claspo.config.js',
        // .ci/run calls it.
        'scripts/installOldChromium.mjs',
        // It is run by hand, to write the widths of the fonts' stand-ins.
        'scripts/measureStandIns.mjs',
        `{components,examples/components}/{${COMPONENT_FILES},${TESTS}}`,
        'examples/destinations/*.ts',
        // A project replaces any of these with its own file of the same path.
        'quickstart/frontend/src/{,config/}*.ts',
        'test/{**/*.spec.ts,**/*.test.ts,storedData/make.ts}',
        'test/claspoStyle/components/*/*Component.js',
        'test/bench/{author-loop,bareServer,editor,languages,memory,server,visitors,widget}.ts',
      ],
      project: [
        'docs/**/imports.md',
        '*.{js,mjs,ts}',
        '{bin,scripts,test,components,examples,quickstart/frontend/src}/**/*.{ts,tsx,js,mjs,cjs,css}',
        // The other libraries in the benchmark are a package of their own, installed on demand.
        '!test/bench/peers/**',
      ],
    },
    'packages/*': workspace(),
    // The build hands these to the authors' code that needs them.
    'packages/common': workspace('dom/{fontFaces,libraryElements}.ts'),
    // A worker thread starts there.
    'packages/server': workspace('threads/worker.js'),
    'packages/components': workspace(COMPONENT_FILES),
    // A part's exports are read by name at run time, so all that a part re-exports counts as used.
    'packages/renderer': workspace('parts/*.ts', 'testing/{cssTransform.js,environment.js,platform.ts}'),
    'packages/cli': {
      // `lazily` loads these by their paths.
      ...workspace('commands/*.ts', 'commands/i18n/{check,sheets}.ts', 'build/{minify,runWebpack}.ts', 'jest/*.js'),
      // `new` and `init` copy these into a project, and only there do their imports resolve.
      ignore: ['templates/**'],
    },
  },
};
