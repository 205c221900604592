export { checkSignUps as default } from '../embed/rules/signUps';
