export { installMergeTagsProcessor as default } from '../extensions/mergeTagsProcessor';
