export { installTranslationsMap as default } from '../extensions/translationsMap';
