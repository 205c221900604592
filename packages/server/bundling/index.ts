export { assembleRelease, type AssembledRelease, type ReleaseInput } from './assembleRelease';
export { splitEntry } from './splitEntry';
export { staticFiles } from './staticFiles';
