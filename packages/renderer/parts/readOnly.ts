export { installReadOnly as default } from '../extensions/inputOptions/readOnly';
