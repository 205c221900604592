export { defineJob } from './defineJob';
export { lasting } from './messages';
export { Threads } from './Threads';
