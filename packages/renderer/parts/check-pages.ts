export { checkPages as default } from '../embed/rules/pages';
