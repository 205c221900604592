export { withFonts as default } from '../fonts/withFonts';
