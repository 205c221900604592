// Runs before the core is there, so the build gives it copies of what it imports from there.
export { showValuesInTeaser as default } from '../teaser/showValuesInTeaser';
