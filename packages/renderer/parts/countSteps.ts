export { countSteps as default } from '../embed/countSteps';
