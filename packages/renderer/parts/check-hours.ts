export { checkHours as default } from '@claspo/common/display/checks';
