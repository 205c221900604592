export { readSource as default } from '../embed/leads/readSource';
