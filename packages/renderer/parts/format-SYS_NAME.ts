export { SYS_NAME as default } from '@claspo/common/validation/formats/SYS_NAME';
