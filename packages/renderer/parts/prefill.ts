export { installPrefill as default } from '../extensions/prefill';
