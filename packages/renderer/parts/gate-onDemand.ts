export { gateOnDemand as default } from '../embed/gate/gateOnDemand';
