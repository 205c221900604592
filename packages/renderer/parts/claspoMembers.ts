export { installClaspoMembers as default } from '../extensions/claspoMembers';
