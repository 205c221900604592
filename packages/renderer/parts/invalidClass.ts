export { installInvalidClass as default } from '../extensions/invalidClass';
