export { contentLocker as default } from '../layouts/contentLocker';
