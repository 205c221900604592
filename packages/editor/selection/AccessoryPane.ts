import { LAUNCHER_LABEL, TEASER_TEXT } from '@claspo/common/i18n/textPaths';
import type { PaneModel } from '@claspo/common/manifest/controls';
import { define } from '@popsmith/ui/define';
import { translationControl } from '../pane/translationModel';
import { SettingsPane } from '../settings/SettingsPane';
import { selectedAccessory, type Accessory } from '../state/accessories';
import { closeModel } from './closeModel';
import { launcherModel } from './launcherModel';
import { teaserModel } from './teaserModel';

/** The paths of a model start at the widget. `texts` are all that shows while a translation is edited. */
const PANES: Record<Accessory['name'], { model: PaneModel; texts: PaneModel }> = {
  close: { model: closeModel, texts: [] },
  launcher: { model: launcherModel, texts: [translationControl(LAUNCHER_LABEL, 'Button text')] },
  teaser: { model: teaserModel, texts: [translationControl(TEASER_TEXT, 'Teaser text')] },
};

/** The pane of the close button, or of whichever accessory is selected. */
class AccessoryPane extends SettingsPane {
  protected readonly kind = 'properties';

  get #pane(): (typeof PANES)['close'] | undefined {
    const name = selectedAccessory(this.state)?.name;
    return name && PANES[name];
  }

  protected model(): PaneModel {
    return this.#pane?.model ?? [];
  }

  protected translationModel(): PaneModel {
    return selectedAccessory(this.state)?.isOn(this.state.widget) ? (this.#pane?.texts ?? []) : [];
  }
}

define('ps-accessory-pane', AccessoryPane);
