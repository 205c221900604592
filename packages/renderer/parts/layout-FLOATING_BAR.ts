export { floatingBar as default } from '../layouts/floatingBar';
