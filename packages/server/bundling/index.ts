export { assembleRelease } from './assembleRelease';
export { splitEntry } from './splitEntry';
export { staticFiles } from './staticFiles';
