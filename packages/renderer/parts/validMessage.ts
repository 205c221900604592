export { installValidMessage as default } from '../extensions/inputOptions/validMessage';
