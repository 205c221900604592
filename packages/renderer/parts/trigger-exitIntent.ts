export { watchExitIntent as default } from '../embed/triggers/exitIntent';
