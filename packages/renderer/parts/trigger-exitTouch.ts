export { watchExitTouch as default } from '../embed/triggers/exitTouch';
