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
      .brand-sample {
        display: flex;
        gap: 6px;
        align-items: center;
        height: 52px;
        padding: 0 12px;
        border: 1px solid var(--ui-line);
        border-radius: 8px;

        & img {
          max-width: 96px;
          height: 28px;
          margin-inline-end: 4px;
          object-fit: contain;
        }

        & strong {
          margin-inline-end: auto;
          font-size: 22px;
        }

        & i {
          width: 22px;
          height: 22px;
        }
      }

      .brand-links {
        display: flex;
        flex-wrap: wrap;
        gap: 4px 12px;
        align-items: center;
        justify-content: space-between;
        font-size: 12px;
      }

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
    return themeModel(!!this.store.config.brand);
  }

  protected translationModel(): PaneModel {
    return Object.keys(this.state.widget.document.shared.messages ?? {}).map((key) =>
      translationControl(messagePath(key), messageLabel(key)),
    );
  }
}

define('ps-theme-pane', ThemePane);
