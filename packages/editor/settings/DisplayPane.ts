import { teaserOf } from '@claspo/common/display/teaser';
import { LAUNCHER_LABEL, TEASER_TEXT } from '@claspo/common/i18n/textPaths';
import type { PaneModel } from '@claspo/common/manifest/controls';
import { define } from '@popsmith/ui/define';
import { css, type CSSResultGroup } from 'lit';
import { translationControl } from '../pane/translationModel';
import { displayModel } from './displayModel';
import { SettingsPane } from './SettingsPane';

class DisplayPane extends SettingsPane {
  static override styles: CSSResultGroup = [
    SettingsPane.styles,
    css`
      .layouts {
        & button {
          justify-content: start;
          padding: 8px 2px 6px;
          line-height: 1.2;

          &[aria-pressed='true'] {
            border-color: var(--ui-accent);
            outline: 1px solid var(--ui-accent);
            background: var(--ui-accent-soft);
          }

          &:focus-visible {
            outline: 2px solid var(--ui-accent);
          }
        }
      }
    `,
  ];

  protected readonly kind = 'display';

  protected model(): PaneModel {
    return displayModel();
  }

  protected translationModel(): PaneModel {
    if (teaserOf(this.state.widget)) return [translationControl(TEASER_TEXT, 'Teaser text')];
    return this.state.widget.layout === 'LAUNCHER' ? [translationControl(LAUNCHER_LABEL, 'Button text')] : [];
  }
}

define('ps-display-pane', DisplayPane);
