export { createPresenter as default } from '../embed/createPresenter';
