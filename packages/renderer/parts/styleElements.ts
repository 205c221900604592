export { installStyleElements as default } from '../extensions/styleElements';
