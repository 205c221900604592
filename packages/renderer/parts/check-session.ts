export { noteSession as default } from '../embed/rules/session';
