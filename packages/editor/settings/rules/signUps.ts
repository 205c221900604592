import type { PaneControlModel, PaneModel } from '@claspo/common/manifest/controls';
import { toArray } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { chipsInput } from '../../pane/inputs/chips';
import { ownControl } from '../../pane/ownControl';

const widgetList = (key: string, opposite: string, params: { label: string }): PaneControlModel =>
  ownControl<string[]>(
    'SIGN_UPS',
    {
      visible: ({ config, value }) => !!config.loadWidgets || !!value?.length,
      render({ label, value, set, get, request }) {
        const { value: widgets, status, retry } = request(({ config }) => config.loadWidgets?.());
        const chosen = toArray(value).map(String);
        const taken = toArray(get(['display', 'targeting', opposite]));
        const options = (widgets ?? [])
          .filter(({ id }) => chosen.includes(id) || !taken.includes(id))
          .map(({ id, name }) => ({ value: id, label: name }));
        const hasLost = widgets && chosen.some((id) => !widgets.some((widget) => widget.id === id));
        const nameOf = (id: string): string => (widgets ? t('A deleted widget') : id);
        return html`${chipsInput({ label, chosen, options, prompt: t('Choose a widget…'), nameOf, onChange: set })}
        ${hasLost ? html`<p class="notice warning">${t('One of these widgets has been deleted, so nobody new signs up through it.')}</p>` : nothing}
        ${
          status === 'failed'
            ? html`<p class="notice danger">
                ${t('The widgets could not be listed.')}
                <button class="link" @click=${retry}>${t('Try again')}</button>
              </p>`
            : nothing
        }`;
      },
    },
    { propPath: [key], params },
  );

export const signUps = (): PaneModel => [
  widgetList('signedUp', 'notSignedUp', { label: 'Only after a sign-up through' }),
  widgetList('notSignedUp', 'signedUp', { label: 'Never after a sign-up through' }),
];
