export { ACCEPTED as default } from '@claspo/common/validation/formats/ACCEPTED';
