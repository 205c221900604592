export { checkDates as default } from '@claspo/common/display/checks';
