export { watchClick as default } from '../embed/triggers/click';
