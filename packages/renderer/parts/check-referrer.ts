export { checkPageReferrer as default } from '../embed/rules/referrer';
