export { checkUrls as default } from '@claspo/common/display/checks';
