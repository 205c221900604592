export { installResetAction as default } from '../extensions/resetAction';
