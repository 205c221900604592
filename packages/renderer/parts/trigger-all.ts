export { watchAll as default } from '../embed/triggers/all';
