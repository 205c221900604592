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
      /* It stays in sight while the rules below it are changed. */
      ps-control:has(> .rules-summary) {
        position: sticky;
        z-index: 1;
        top: 0;
        margin: -14px -16px -16px;
        padding: 10px 16px;
        border-bottom: 1px solid var(--ui-line);
        background: var(--ui-surface);
      }

      .rules-summary {
        max-height: 25vh;
        overflow: auto;
      }

      ps-control :focus {
        scroll-margin-top: 30vh;
      }

      .weekdays > button {
        padding: 0;
        text-transform: capitalize;

        &[aria-pressed='true'] {
          background: var(--ui-accent);
          color: var(--ui-on-accent);
        }
      }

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
