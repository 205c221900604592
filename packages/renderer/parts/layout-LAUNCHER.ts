export { launcher as default } from '../layouts/launcher';
