export { tellDataLayer as default } from '../embed/tellDataLayer';
