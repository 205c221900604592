export { installNextOnPick as default } from '../extensions/nextOnPick';
