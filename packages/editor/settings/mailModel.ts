import { partFields } from '@claspo/common/answers/describeAnswer';
import type { Widget } from '@claspo/common/document/types';
import { formOf } from '@claspo/common/i18n/catalogs';
import { TextLookup } from '@claspo/common/i18n/TextLookup';
import { CODE_TAG, mergeFields, welcomeCode } from '@claspo/common/mail/mailFields';
import { sendsMail } from '@claspo/common/mail/sendsVisitorMail';
import { MAIL_KINDS, type MailKind } from '@claspo/common/mail/types';
import type { PaneControlModel, PaneField, PaneModel } from '@claspo/common/manifest/controls';
import { mailProblems } from '@claspo/common/publishing/mailProblems';
import { toText } from '@claspo/common/utils/toText';
import { t } from '@popsmith/ui/i18n/t';
import { serverUrl } from '@popsmith/ui/serverUrl';
import { html, nothing } from 'lit';
import { stacked } from '../pane/inputs/layout';
import { selectInput } from '../pane/inputs/select';
import { textInput } from '../pane/inputs/text';
import { ownControl } from '../pane/ownControl';
import { translationControl } from '../pane/translationModel';
import type { ControlContext } from '../pane/types';
import type { EditorState } from '../state/types';
import { missingSettingText } from './mailNotices';
import { mailPreview } from './mailPreview';

const whenOn = (kind: MailKind): Partial<PaneField> => ({ showIf: [[`mail,${kind},enabled`, true]] });

/** What publishing would say of this control. */
const check = ({ watch, path }: ControlContext<string>): string | undefined =>
  watch(({ widget, manifests }) => mailProblems(widget, manifests).find((each) => each.path === path.join())?.message);

const notices = ownControl('MAIL_NOTICES', {
  render({ request, watch }) {
    const { value: status } = request(({ config }) => config.loadMailStatus?.());
    const confirms = watch(({ widget }) => sendsMail(widget, 'confirmation'));
    const lacksField = watch(({ widget, manifests }) =>
      mailProblems(widget, manifests).some(({ path }) => path?.endsWith(',enabled')),
    );
    const missing = status?.missing.filter((setting) => setting === 'SMTP_URL' || confirms) ?? [];
    return html`
      <p class="hint">${t('Write to visitors in their own language, at the address that they give.')}</p>
      ${missing.map((setting) => html`<p class="notice warning">${missingSettingText(setting)}</p>`)}
      ${
        status?.transport === 'page'
          ? html`<p class="notice">
              ${t('While you develop, mail is not sent.')}
              <a href=${serverUrl('/mail.html')} target="_blank">${t('See it on the Mail page')}</a>
            </p>`
          : nothing
      }
      ${lacksField ? html`<p class="notice danger">${t('Add an Email field to the widget, or there is nobody to write to.')}</p>` : nothing}
    `;
  },
});

const standardText = (state: EditorState, path: string): string =>
  formOf(
    new TextLookup({ ...state.widget, mail: undefined }, state.widget.language, state).find(undefined, path)?.message,
  );

function tagOptions({ widget, manifests }: EditorState, kind: MailKind): { value: string; label: string }[] {
  const labels = new Map(
    mergeFields(widget, manifests)
      .map((field) => ({ ...field, label: toText(field.props.content?.label) || field.name }))
      .flatMap((field) => [field, ...partFields(field)])
      .map(({ name, label }) => [name, label]),
  );
  if (kind === 'welcome' && !labels.has(CODE_TAG) && welcomeCode(widget, manifests)) labels.set(CODE_TAG, t('Code'));
  return [...labels].map(([value, label]) => ({ value, label }));
}

/** Shows the catalog's wording until it is changed. An emptied field goes back to that wording. */
const text = (kind: MailKind, key: 'subject' | 'text' | 'button', params: { label: string }): PaneControlModel =>
  ownControl<string>(
    'MAIL_TEXT',
    {
      check,
      render({ value, label, path, language, state, watch, set }) {
        const standard = watch((editor) => standardText(editor, path.join()));
        const shown = value ?? standard;
        const onInput = (typed: string): void => set(typed === standard ? undefined : typed);
        const multiline = key === 'text';
        const field = stacked(
          label,
          textInput({ label, value: shown, placeholder: standard, multiline, language, onInput }),
        );
        if (!multiline) return field;

        const noteCaret = ({ target }: Event): void => {
          state.caret = (target as HTMLTextAreaElement).selectionEnd;
        };
        const insert = (name: string | undefined): void => {
          const caret = (state.caret as number | undefined) ?? shown.length;
          if (name) set(`${shown.slice(0, caret)}{{${name}}}${shown.slice(caret)}`);
        };
        const options = watch((editor) => tagOptions(editor, kind));
        const menu = { label: t('Insert an answer'), unset: t('Insert an answer…'), value: undefined, options };
        return html`<div @focusout=${noteCaret}>${field}</div>
          ${selectInput({ ...menu, onChange: insert })}`;
      },
    },
    { propPath: ['mail', kind, key], params, ...whenOn(kind) },
  );

const code = ownControl<string>(
  'MAIL_CODE',
  {
    render({ value, set, watch }) {
      const ofWidget = watch(({ widget, manifests }) => welcomeCode({ ...widget, mail: undefined }, manifests));
      const onInput = (typed: string): void => set(typed || undefined);
      return html`${stacked(t('Code'), textInput({ label: t('Code'), value, placeholder: ofWidget, onInput }))}
        <p class="hint">${t('Leave it empty to send the widget’s promo code, if it has one.')}</p>`;
    },
  },
  { propPath: ['mail', 'welcome', 'code'], ...whenOn('welcome') },
);

const enabled = (kind: MailKind, params: { label: string; description: string }): PaneControlModel => ({
  type: 'CONTROL',
  name: 'SWITCH',
  propPath: ['mail', kind, 'enabled'],
  params,
});

const senderField = (key: string, params: { label: string; placeholder?: string }): PaneControlModel =>
  ownControl<string, { placeholder?: string }>(
    'MAIL_SENDER',
    {
      check,
      render: ({ value, label, set }) =>
        stacked(label, textInput({ ...params, label, value, onInput: (typed) => set(typed || undefined) })),
    },
    { propPath: ['mail', key], params },
  );

export const mailModel = (): PaneModel => [
  notices,
  {
    type: 'SECTION',
    label: 'Double opt-in',
    children: [
      enabled('confirmation', {
        label: 'Ask to confirm the address',
        description: 'The lead joins no list until they do. Tell them on the last view to check their inbox.',
      }),
      mailPreview('confirmation'),
      text('confirmation', 'subject', { label: 'Subject' }),
      text('confirmation', 'text', { label: 'Text' }),
      text('confirmation', 'button', { label: 'Button text' }),
    ],
  },
  {
    type: 'SECTION',
    label: 'Welcome mail',
    children: [
      enabled('welcome', {
        label: 'Send a welcome',
        description: 'With double opt-in, it follows the confirmation.',
      }),
      mailPreview('welcome'),
      text('welcome', 'subject', { label: 'Subject' }),
      text('welcome', 'text', { label: 'Text' }),
      code,
    ],
  },
  {
    type: 'SECTION',
    label: 'Sender',
    children: [
      senderField('senderName', { label: 'Sender’s name' }),
      senderField('replyTo', { label: 'Replies go to', placeholder: 'hello@example.com' }),
    ],
  },
];

/** The texts of each mail that is switched on. */
export function mailTranslationModel(widget: Widget): PaneModel {
  const texts = (kind: MailKind): PaneModel => [
    mailPreview(kind),
    translationControl(`mail,${kind},subject`, 'Subject'),
    translationControl(`mail,${kind},text`, 'Text'),
  ];
  const confirmation = [...texts('confirmation'), translationControl('mail,confirmation,button', 'Button text')];
  const sections: Record<MailKind, PaneModel[number]> = {
    confirmation: { type: 'SECTION', label: 'Double opt-in', children: confirmation },
    welcome: { type: 'SECTION', label: 'Welcome mail', children: texts('welcome') },
  };
  return MAIL_KINDS.filter((kind) => sendsMail(widget, kind)).map((kind) => sections[kind]);
}
