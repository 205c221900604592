export { installChoiceValues as default } from '../extensions/choiceValues';
