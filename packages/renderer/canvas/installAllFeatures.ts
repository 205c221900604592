import { Gate } from '@claspo/common/conditions/Gate';
import { cleanDraft } from '@claspo/common/dom/cleanDraft';
import { drawMarkup } from '@claspo/common/dom/drawMarkup';
import { markupSupport } from '@claspo/common/dom/showMarkup';
import { ALL_CHECKS } from '@claspo/common/validation/allChecks';
import { installAllExtensions } from '../extensions/installAllExtensions';
import { styleCloseButton } from '../layouts/styleCloseButton';
import { followFocalPoints } from '../pictures/followFocalPoints';
import { assetUrl } from '../sdk/assetUrl';
import { applyStyles } from '../styles/applyStyles';
import { applyTheme } from '../styles/applyTheme';
import { registry } from '../widget/registry';

/** Where weight is no concern (editor, tests), the core gets all that a release would pick from. */
export function installAllFeatures(): void {
  Object.assign(registry, { ...ALL_CHECKS, Gate, applyStyles, applyTheme, assetUrl, styleCloseButton });
  installAllExtensions();
  followFocalPoints();
  // A draft has no trees, so its markup is cleaned here, by the policy that publishing follows.
  Object.assign(markupSupport, { draw: drawMarkup, sanitize: cleanDraft });
}
