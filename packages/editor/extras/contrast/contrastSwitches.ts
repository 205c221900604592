import { parsePath } from '@claspo/common/document/propPath';
import type { PaneControlModel } from '@claspo/common/manifest/controls';
import { addressPath, controlsIn } from '@claspo/common/manifest/resolveModel';
import { resolvePane } from '@claspo/common/manifest/resolvePane';
import type { ContrastRule, Manifests } from '@claspo/common/manifest/types';
import { t } from '@popsmith/ui/i18n/t';
import type { PaneApi } from '../../pane/types';
import { contrastRules } from './keepReadable';

function switchLabel({ slave }: ContrastRule): string {
  const path = addressPath(slave).join();
  if (/placeholder/i.test(path)) return t('Keep the placeholder readable');
  return /label/i.test(path) ? t('Keep the label readable') : t('Keep the text readable');
}

/** Gives each `autoContrast` switch a control beside the text styles, unless the manifest has one for it. */
export function addContrastSwitches({ addToPane }: PaneApi, manifests: Manifests): void {
  for (const manifest of Object.values(manifests)) {
    const rules = contrastRules(manifest);
    if (!rules.length) continue;
    const controls = controlsIn(resolvePane(manifest.propertyPaneModel, manifest, 'desktop'));
    // Of the rules that share a switch, the first names it.
    const paths = rules.map(({ enabledPropPath = [] }) => parsePath(enabledPropPath).join());
    const lacking = rules.filter((_, at) => {
      const path = paths[at];
      return path && paths.indexOf(path) === at && !controls.some((control) => control.path.join() === path);
    });
    const switches = lacking.map((rule): PaneControlModel => ({
      type: 'CONTROL',
      name: 'SWITCH',
      propPath: rule.enabledPropPath,
      params: {
        label: switchLabel(rule),
        description:
          rule === lacking.at(-1) ? t('A colour that is hard to read on its background is replaced.') : undefined,
      },
    }));
    addToPane(manifest.name, switches, { after: 'TEXT_PARAMS' });
  }
}
