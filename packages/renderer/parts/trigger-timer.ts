export { watchTimer as default } from '../embed/triggers/timer';
