export { floatingBox as default } from '../layouts/floatingBox';
