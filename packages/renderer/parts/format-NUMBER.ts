export { NUMBER as default } from '@claspo/common/validation/formats/NUMBER';
