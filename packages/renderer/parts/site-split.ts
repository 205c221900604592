// Runs before the core is there, and imports nothing from it.
export { pickVariant as default } from '../embed/site/pickVariant';
