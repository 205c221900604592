export { packChooser as default } from '../embed/packChooser';
