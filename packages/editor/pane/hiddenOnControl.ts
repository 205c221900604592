import { fieldsOf } from '@claspo/common/document/fieldsOf';
import type { Environment } from '@claspo/common/document/types';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { isLocked } from '../state/locks';
import { placeOf } from '../state/nodeIndex';
import type { EditorState } from '../state/types';
import { row } from './inputs/layout';
import { choices, selectInput } from './inputs/select';
import { ownControl } from './ownControl';
import type { ControlDefinition } from './types';

function holdsConsent({ widget, manifests }: EditorState, nodeId: string | undefined): boolean {
  const node = placeOf(widget, nodeId)?.node;
  const fields = fieldsOf({ document: { shared: {}, views: node ? [node] : [] } }, manifests);
  return fields.some((field) => manifests[field.node.name]?.componentType === 'CONSENT');
}

const definition: ControlDefinition<Environment | undefined> = {
  // Hiding would be a way round a lock against removing.
  visible: ({ watch, nodeId }) =>
    watch(({ widget }) => {
      const node = placeOf(widget, nodeId)?.node;
      return !node || !isLocked(node, 'remove');
    }),
  render({ value, set, watch, nodeId }) {
    const label = t('Hide on');
    const options = choices({ desktop: t('Desktop'), mobile: t('Mobile') });
    const warns = value && watch((state) => holdsConsent(state, nodeId));
    return html`${row(label, selectInput({ label, value, options, unset: t('No device'), onChange: set }))}
    ${warns ? html`<p class="notice warning">${t('Visitors who do not see this consent have not given it, and are not added to mailing lists.')}</p>` : nothing}`;
  },
};

/** Every node has it, whatever its manifest says. */
export const hiddenOnControl = ownControl('HIDDEN_ON', definition, { propPath: ['hiddenOn'] });
