export { installAutoGrow as default } from '../extensions/inputOptions/autoGrow';
