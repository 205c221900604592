export { installTextRollers as default } from '../extensions/textRollers';
