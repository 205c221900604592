export { checkWindow as default } from '../embed/rules/device';
