// Runs before the core is there, and imports nothing from it.
export { displayRules as default } from '../embed/displayRules';
