export { checkValues as default } from '../embed/rules/values';
