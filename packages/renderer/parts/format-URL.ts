export { URL as default } from '@claspo/common/validation/formats/URL';
