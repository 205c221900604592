export { checkFrequency as default } from '@claspo/common/display/checks';
