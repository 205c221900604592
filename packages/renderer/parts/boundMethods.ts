export { installBoundMethods as default } from '../extensions/boundMethods';
