export { keepAsking as default } from '../embed/rules/keepAsking';
