import { pathsWithParts } from '@claspo/common/document/answerParts';
import { translatePrizes } from '@claspo/common/i18n/translatePrizes';
import { composeVisitorMail } from '@claspo/common/mail/composeVisitorMail';
import { CODE_TAG, mergeFields, welcomeCode } from '@claspo/common/mail/mailFields';
import { colorsOf, type MailContent } from '@claspo/common/mail/mailLayout';
import { mailTextsOf } from '@claspo/common/mail/mailTexts';
import { sendsMail } from '@claspo/common/mail/sendsVisitorMail';
import type { MailKind } from '@claspo/common/mail/types';
import type { PaneControlModel } from '@claspo/common/manifest/controls';
import { prizeLabelsOf, SAMPLE_CODE } from '@claspo/common/prizes/labels';
import { prizeValues } from '@claspo/common/prizes/mergeTags';
import { own } from '@claspo/common/utils/objects';
import { toText } from '@claspo/common/utils/toText';
import { openDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { css, html } from 'lit';
import { Maximize2 } from 'lucide';
import { iconButton } from '../pane/inputs/layout';
import { ownControl } from '../pane/ownControl';
import type { EditorState } from '../state/types';

/** The mail in the language being edited. A field's label in brackets stands for its answer. */
function sampleMail(
  { widget, manifests, catalogs, language }: EditorState,
  kind: MailKind,
  answers = true,
): MailContent {
  const fields = mergeFields(widget, manifests);
  const won = translatePrizes(widget, language, prizeLabelsOf(widget)).find(({ noPrize }) => !noPrize);
  const prize = won && { ...won, code: SAMPLE_CODE };
  const code = kind === 'welcome' ? (prize?.code ?? welcomeCode(widget, manifests)) : '';
  const answerTo = (name: string): string => {
    const field = fields.find((each) => pathsWithParts(each.name, each.parts).includes(name));
    if (!field) return name === CODE_TAG ? code : (own(prizeValues(prize), name) ?? '');
    return answers ? `[${toText(field.props.content?.label) || name}]` : '';
  };
  const texts = mailTextsOf(widget, language, catalogs);
  return composeVisitorMail(kind, { texts, colors: colorsOf(widget), answerTo, code, prize: prize?.label, link: '#' });
}

/** The frame may open no window, so this makes a click on a link do nothing. */
const withoutLinks = (page: string): string => page.replace('<head>', '<head><base target="_blank">');

const dialogStyles = css`
  .subject {
    flex: 1;
    min-width: 0;
  }

  iframe {
    width: 100%;
    height: min(480px, 62dvh);
    border: 1px solid var(--ui-line);
    border-radius: 10px;
  }
`;

function openPreview(withAnswers: MailContent, withoutAnswers: MailContent): void {
  let showsAnswers = true;
  void openDialog({
    title: t('Preview of the mail'),
    width: 680,
    styles: dialogStyles,
    content(_, refresh) {
      const mail = showsAnswers ? withAnswers : withoutAnswers;
      const toggle = (): void => {
        showsAnswers = !showsAnswers;
        refresh();
      };
      return html`<div class="stack">
        <div class="row wrap">
          <p class="subject">
            <span class="muted">${t('Subject')}</span> <strong><bdi>${mail.subject}</bdi></strong>
          </p>
          <label class="row" ?hidden=${withAnswers.html === withoutAnswers.html}>
            <input type="checkbox" @change=${toggle} />${t('As when fields are left empty')}
          </label>
        </div>
        <iframe title=${t('Preview of the mail')} sandbox srcdoc=${withoutLinks(mail.html)}></iframe>
      </div>`;
    },
  });
}

export const mailPreviewStyles = css`
  .mail-preview {
    position: relative;
    height: 168px;
    border: 1px solid var(--ui-line);
    border-radius: calc(var(--ui-radius) + 2px);
    background: var(--ui-sunken);
    overflow: hidden;

    & iframe {
      position: absolute;
      width: 200%;
      height: 200%;
      border: 0;
      scale: 0.5;
      transform-origin: 0 0;
    }

    & button {
      position: absolute;
      right: 8px;
      bottom: 8px;
      background: var(--ui-surface);
      box-shadow: var(--ui-shadow-large);
    }
  }
`;

/** A small picture of the mail that follows the typing, and opens at full size. */
export const mailPreview = (kind: MailKind): PaneControlModel =>
  ownControl(
    'MAIL_PREVIEW',
    {
      visible: ({ watch }) => watch(({ widget }) => sendsMail(widget, kind)),
      render({ watch }) {
        const [mail, bare] = watch((state) => [sampleMail(state, kind), sampleMail(state, kind, false)] as const);
        return html`<div class="mail-preview">
          <iframe inert title=${mail.subject} sandbox scrolling="no" srcdoc=${mail.html}></iframe>
          ${iconButton(t('Preview the mail'), Maximize2, () => openPreview(mail, bare))}
        </div>`;
      },
    },
    { params: { kind } },
  );
