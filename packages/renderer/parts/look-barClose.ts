export { withBarCloseLook as default } from '../layouts/styleBarClose';
