export { pushingBar as default } from '../layouts/pushingBar';
