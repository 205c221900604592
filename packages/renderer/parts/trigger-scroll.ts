export { watchScroll as default } from '../embed/triggers/scroll';
