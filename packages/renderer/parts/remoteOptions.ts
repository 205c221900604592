export { installRemoteOptions as default } from '../extensions/remoteOptions';
