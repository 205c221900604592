export { lasting } from './messages';
export { Threads } from './Threads';
