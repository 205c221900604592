import type { Action, Handler } from '@claspo/common/document/types';
import { t } from '@popsmith/ui/i18n/t';
import { viewLabel } from '../../../state/labels';
import { focusAfter } from '../../inputs/focusAfter';
import { addButton, inItem, itemButtons } from '../../inputs/list';
import { choices, selectInput } from '../../inputs/select';
import type { PaneApi } from '../../types';
import { actionDetails } from './details';
import { kindOf, newAction, withActions, type Kind } from './kinds';

export default ({ registerControl, html, nothing }: PaneApi): void =>
  registerControl<Handler[]>('ACTIONS', {
    label: 'Actions',
    path: 'handlers',
    render({ label, value: handlers = [], set, watch }) {
      const views = watch(({ widget }) =>
        widget.document.views.map((view, index) => ({ id: view.id, label: viewLabel(view, index) })),
      );
      const viewIds = views.map(({ id }) => id);
      const next = viewIds.indexOf(watch(({ viewId }) => viewId)) + 1;
      const found = handlers.findIndex(({ type }) => type === 'CLICK');
      const at = found < 0 ? handlers.length : found;
      const actions = handlers[at]?.actions ?? [];
      const setActions = (changed: Action[]): void => set(withActions(handlers, at, changed));

      const options = choices<Kind>({
        submit: t('Submit the form'),
        next: t('Next step'),
        back: t('Previous step'),
        view: t('Go to a view'),
        link: t('Open a link'),
        reset: t('Reset the form'),
        close: t('Close the widget'),
      });
      const card = (action: Action, index: number): unknown => {
        const name = t('Action {number}', { number: index + 1 });
        const replace = (changed: Action): void => setActions(actions.with(index, changed));
        const choose = (kind: Kind | undefined): void => {
          if (kind) replace(newAction(kind, viewIds, next));
        };
        return html`<div class="card items" data-item=${index}>
          <div class="card-head">
            ${selectInput({ label: name, value: kindOf(action) ?? action.type, options, onChange: choose })}
            ${itemButtons(actions, index, name, setActions)}
          </div>
          ${actionDetails(action, views, replace)}
        </div>`;
      };
      const add = (event: Event): void => {
        setActions([...actions, newAction(actions.length ? 'close' : 'link', viewIds, next)]);
        focusAfter(event, inItem(actions.length));
      };
      return html`<div class="items" role="group" aria-label=${label}>
        ${actions.map(card)} ${actions.length ? nothing : html`<p class="hint">${t('A click does nothing.')}</p>`}
        ${addButton(t('Add action'), add)}
      </div>`;
    },
  });
