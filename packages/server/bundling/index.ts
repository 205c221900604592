export { assembleRelease } from './assembleRelease';
export { entryWithServer } from './portableEntry';
export { splitEntry } from './splitEntry';
export { staticFiles } from './staticFiles';
