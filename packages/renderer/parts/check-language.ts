export { checkBrowserLanguage as default } from '../embed/rules/language';
