import type { Action, ActionParams } from '@claspo/common/document/types';
import { safeUrl } from '@claspo/common/utils/safeUrl';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { linkAddress } from '../../../canvas/markup';
import { row } from '../../inputs/layout';
import { selectInput } from '../../inputs/select';
import { textInput } from '../../inputs/text';
import { toggleInput } from '../../inputs/toggle';
import { kindOf } from './kinds';

export interface View {
  id: string;
  label: string;
}

/** The fields that an action of this kind has. */
export function actionDetails(action: Action, views: View[], onChange: (action: Action) => void): unknown {
  const params = action.params ?? {};
  const change = (part: ActionParams): void => onChange({ ...action, params: { ...params, ...part } });
  const stray = t('A deleted view');
  const result = (key: keyof ActionParams, label: string, unset: string): unknown =>
    row(
      label,
      selectInput({
        label,
        unset,
        stray,
        value: params[key],
        options: views.map(({ label }, value) => ({ label, value })),
        onChange: (index) => change({ [key]: index }),
      }),
    );
  const checking = toggleInput(t('Check the answers first'), !params.skipValidation, (checks) =>
    change({ skipValidation: !checks || undefined }),
  );

  switch (kindOf(action)) {
    case 'submit':
      return html`${result('viewIndexOnSuccess', t('On success'), t('Show a message'))}
      ${result('viewIndexOnSubscribed', t('If already subscribed'), t('As on success'))}
      ${result('viewIndexOnError', t('On error'), t('Show a message'))}`;
    case 'next':
      return checking;
    case 'view': {
      const value = params.viewId ?? views[params.viewIndex ?? -1]?.id ?? '?';
      const options = views.map(({ id, label }) => ({ label, value: id }));
      return html`${row(t('View'), selectInput({ label: t('View'), value, options, stray, onChange: (viewId) => change({ viewId, viewIndex: undefined }) }))}${checking}`;
    }
    case 'link':
      return html`
        ${row(t('Address'), textInput({ label: t('Address'), value: params.url, placeholder: 'https://', key: 'handlers', onInput: (url) => change({ url: url.trim() && (linkAddress(url.trim()) ?? url) }) }))}
        <p class="error" aria-live="polite">
          ${params.url && !safeUrl(params.url) ? t('Enter a web, email or phone address') : nothing}
        </p>
        ${toggleInput(t('Open in a new tab'), !!params.newTab, (newTab) => change({ newTab }))}
      `;
    default:
      return nothing;
  }
}
