import type { PaneControlModel } from '@claspo/common/manifest/controls';
import type { VisitorMail } from '@claspo/common/mail/types';
import { sendsVisitorMail } from '@claspo/common/mail/sendsVisitorMail';
import { t } from '@popsmith/ui/i18n/t';
import { html } from 'lit';
import { toggleInput } from '../pane/inputs/toggle';
import { ownControl } from '../pane/ownControl';

export const keepSource: PaneControlModel = {
  type: 'CONTROL',
  name: 'SWITCH',
  propPath: ['leads', 'source'],
  default: true,
  params: {
    label: 'Keep where leads came from',
    description: 'The page, the referrer, UTM values and the kind of device.',
  },
};

export const proofOfWork = ownControl<boolean>('PROOF_OF_WORK', {
  path: 'leads,proofOfWork',
  render: ({ value, get, set }) =>
    sendsVisitorMail({ mail: get('mail') as VisitorMail | undefined })
      ? html`<p class="notice">${t('The invisible spam check is on, because this widget sends mail to visitors.')}</p>`
      : html`${toggleInput(t('Invisible spam check'), !!value, set)}
          <p class="hint">
            ${t('The visitor’s browser solves a small puzzle while they type. They see nothing of it.')}
          </p>`,
});
