export { overlayGate as default } from '../embed/gate/overlayGate';
