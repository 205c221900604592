export { INTEGER as default } from '@claspo/common/validation/formats/INTEGER';
