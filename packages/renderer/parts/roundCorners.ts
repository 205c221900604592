export { installRoundCorners as default } from '../extensions/roundCorners';
