// Runs before the core is there, and imports nothing from it.
export { startSite as default } from '../embed/site/startSite';
