import { isListAddress, takesQuery, type ListSource } from '@claspo/common/choices/source';
import type { PaneControls } from '@claspo/common/manifest/controls';
import { t } from '@popsmith/ui/i18n/t';
import { toggleInput } from '../../inputs/toggle';
import type { Control } from '../../runtime/Control';
import type { ControlContext, PaneApi } from '../../types';

export default ({ registerControl, html, nothing }: PaneApi): void => {
  /** Few widgets use these forms, so their code is fetched when one is to show. */
  const form = (name: 'sourceForm' | 'optionPictures', context: ControlContext): unknown => {
    const { status, value } = context.request(() => (context as Control).scope.store.loadChoiceForms?.());
    if (status !== 'failed') return value?.[name](context);
    return html`<p class="notice danger" role="alert">
      ${t('This could not be loaded. Check your connection and reload the page.')}
    </p>`;
  };

  registerControl('OPTION_PICTURES', {
    label: 'Pictures',
    path: 'control,options',
    render: (context) => form('optionPictures', context),
  });

  registerControl<ListSource, PaneControls['OPTIONS_SOURCE']>('OPTIONS_SOURCE', {
    label: 'Options from a web address',
    path: 'control,optionsSource',
    check({ value, params }) {
      if (!value) return;
      if (!isListAddress(value.url)) return t('Start the address with https://, and put {query} only after its host.');
      if (params.parts && !takesQuery(value)) return t('Put {query} where the address takes what the visitor types.');
    },
    render(context) {
      const { label, value, state } = context;
      const isOn = !!value || !!state.draft;
      const turn = (on: boolean): void => {
        state.draft = on ? { url: '' } : undefined;
        if (value) context.set(undefined);
        context.refresh();
      };
      return html`${toggleInput(label, isOn, turn)}${isOn ? form('sourceForm', context) : nothing}`;
    },
  });
};
