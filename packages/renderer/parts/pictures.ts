export { showPictures as default } from '../pictures/showPictures';
