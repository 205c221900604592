export { detached as default } from '../layouts/detached';
