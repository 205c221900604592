// Runs before the core is there, and imports nothing from it.
export { startWidget as default } from '../embed/startWidget';
