export { assembleRelease } from './assembleRelease';
export { entryWithServer } from './portableEntry';
export { splitEntry } from './splitEntry';
