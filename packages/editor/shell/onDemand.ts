// What the first screen does without. It is one module because each further `import()` cuts the first load into more requests.
import '../canvas/PreviewStage';
import '../pane/MobileDifferences';
import '../prizes/PrizePane';
import '../selection/AccessoryPane';
import '../selection/ColumnPresets';
import '../selection/SharedPane';
import '../settings/DisplayPane';
import '../settings/MailPane';
import '../settings/ThemePane';
import '../variants/VariantBar';

export { pickImage } from '@popsmith/ui/images/pickImage';
export { pickFont } from '@popsmith/ui/brand/FontLibrary';
export { extras } from '../extras';
export { openLanguages } from '../translations/languagesDialog';
export { openTranslations } from '../translations/TranslationsTable';
export { optionPictures } from '../pane/controls/choices/optionPictures';
export { sourceForm } from '../pane/controls/choices/sourceForm';
export { fieldsDialog } from '../pane/fieldsDialog';
export { translationItems } from '../pane/translationModel';
export { publish } from '../publish/publish';
export { addVariant } from '../variants/variantActions';
export { showShortcuts } from './shortcutsDialog';
export { ReadOnlyShell } from './ReadOnlyShell';
