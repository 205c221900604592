export { installFloating as default } from '../extensions/floating';
