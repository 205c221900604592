export { PHONE as default } from '@claspo/common/validation/formats/PHONE';
