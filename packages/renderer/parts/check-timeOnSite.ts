export { checkTimeOnSite as default } from '@claspo/common/display/checks';
