export { installHiddenOn as default } from '../extensions/hiddenOn';
