export { installErrorBadge as default } from '../extensions/errorBadge';
