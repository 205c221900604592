export { installAffixes as default } from '../extensions/inputOptions/affixes';
