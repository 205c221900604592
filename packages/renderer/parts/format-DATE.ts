export { DATE as default } from '@claspo/common/validation/formats/DATE';
