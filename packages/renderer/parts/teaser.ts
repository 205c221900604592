// Runs before the core is there, so the build gives it copies of what it imports from there.
export { teaserInLanguages as default } from '../teaser/teaserInLanguages';
