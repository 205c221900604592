// Claspo's path for it.
export { FormControl, FormControl as default } from '@claspo/common/form/FormControl';
