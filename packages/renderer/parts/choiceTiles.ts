export { installChoiceTiles as default } from '../extensions/choiceTiles';
