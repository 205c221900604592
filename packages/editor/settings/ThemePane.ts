import { messagePath } from '@claspo/common/i18n/textPaths';
import type { PaneModel } from '@claspo/common/manifest/controls';
import { define } from '@popsmith/ui/define';
import { css, type CSSResultGroup } from 'lit';
import { messageLabel } from '../pane/controls/validation/messageLabel';
import { translationControl } from '../pane/translationModel';
import { SettingsPane } from './SettingsPane';
import { themeModel } from './themeModel';

class ThemePane extends SettingsPane {
  static override styles: CSSResultGroup = [
    SettingsPane.styles,
    css`
      .looks {
        & button {
          padding: 7px 8px 9px;
          background: var(--ps-surface);
          color: var(--ps-text);

          &::after {
            content: '';
            width: 100%;
            height: 10px;
            border-radius: calc(var(--ps-radius) / 3);
            background: var(--ps-accent);
          }

          &[aria-pressed='true'] {
            box-shadow:
              0 0 0 1px #fff,
              0 0 0 3px var(--ui-accent);
          }
        }
      }
    `,
  ];

  protected readonly kind = 'theme';

  protected model(): PaneModel {
    return themeModel();
  }

  protected translationModel(): PaneModel {
    return Object.keys(this.state.widget.document.shared.messages ?? {}).map((key) =>
      translationControl(messagePath(key), messageLabel(key)),
    );
  }
}

define('ps-theme-pane', ThemePane);
