import { mailPaths } from '@claspo/common/i18n/mailPaths';
import type { PaneModel } from '@claspo/common/manifest/controls';
import { define } from '@popsmith/ui/define';
import { css, type CSSResultGroup } from 'lit';
import type { EditorState } from '../state/types';
import { mailModel, mailTranslationModel } from './mailModel';
import { mailPreviewStyles } from './mailPreview';
import { SettingsPane } from './SettingsPane';

class MailPane extends SettingsPane {
  static override styles: CSSResultGroup = [
    SettingsPane.styles,
    mailPreviewStyles,
    css`
      textarea {
        min-height: 96px;
      }
    `,
  ];

  protected readonly kind = 'mail';
  #model = mailModel();

  protected override watch(state: EditorState): unknown[] {
    return [...super.watch(state), mailPaths(state.widget).join()];
  }

  protected model(): PaneModel {
    return this.#model;
  }

  protected translationModel(): PaneModel {
    return mailTranslationModel(this.state.widget);
  }
}

define('ps-mail-pane', MailPane);
