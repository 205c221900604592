export { builtIn as default } from '../layouts/builtIn';
