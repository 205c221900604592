import { fieldsOf } from '@claspo/common/document/fieldsOf';
import type { Environment } from '@claspo/common/document/types';
import { t } from '@popsmith/ui/i18n/t';
import { html, nothing } from 'lit';
import { isLocked } from '../../state/locks';
import { placeOf } from '../../state/nodeIndex';
import type { EditorState } from '../../state/types';
import { buttonsInput } from '../inputs/buttons';
import { group } from '../inputs/layout';
import { ownControl } from '../ownControl';
import type { ControlDefinition } from '../types';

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
    const options = [
      { value: undefined, label: t('Never') },
      { value: 'desktop' as const, label: t('Desktop') },
      { value: 'mobile' as const, label: t('Mobile') },
    ];
    const warns = value && watch((state) => holdsConsent(state, nodeId));
    return html`${group(label, buttonsInput({ label, value, options, onChange: set }))}
    ${warns ? html`<p class="notice warning">${t('Visitors who do not see this consent have not given it, and are not added to mailing lists.')}</p>` : nothing}`;
  },
};

/** Every node has it, whatever its manifest says. */
export const hiddenOnControl = ownControl('HIDDEN_ON', definition, { propPath: ['hiddenOn'] });
