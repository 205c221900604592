export { createGate as default } from '../embed/gate/createGate';
