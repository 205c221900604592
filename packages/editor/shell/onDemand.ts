// What the first screen does without. It is one module because each further `import()` cuts the first load into more requests.
import '../canvas/PreviewStage';
import '../settings/DisplayPane';
import '../settings/ThemePane';

export { openLanguages } from '../i18n/languagesDialog';
export { openTranslations } from '../i18n/TranslationsTable';
export { fieldsDialog } from '../pane/fieldsDialog';
export { publish } from '../publish/publish';
