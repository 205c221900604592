// Runs before the core is there, and imports nothing from it.
export { inContainer as default } from '../embed/site/inContainer';
