export { joinSteps as default } from '../embed/leads/joinSteps';
