import oldest from './browsers.json';

/** The oldest browsers that widgets support, as esbuild names them. It rewrites newer syntax and adds CSS prefixes. */
export const VISITOR_TARGET = ['es2022', ...Object.entries(oldest).map(([name, version]) => name + version)];
