// Runs without the core, and imports nothing from it.
export { createPageForm as default } from '../embed/pageForm/createPageForm';
