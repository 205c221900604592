export { showPageValues as default } from '../embed/showPageValues';
