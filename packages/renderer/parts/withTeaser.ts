// Runs before the core is there, and imports nothing from it.
export { withTeaser as default } from '../teaser/withTeaser';
