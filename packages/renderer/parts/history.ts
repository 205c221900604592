export { keepHistory as default } from '../embed/keepHistory';
