export { checkQuery as default } from '@claspo/common/display/checks';
