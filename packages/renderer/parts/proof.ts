export { createProver as default } from '../embed/leads/createProver';
