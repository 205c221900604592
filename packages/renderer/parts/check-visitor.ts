export { checkVisitor as default } from '@claspo/common/display/checks';
