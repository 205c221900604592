export { EMAIL as default } from '@claspo/common/validation/formats/EMAIL';
