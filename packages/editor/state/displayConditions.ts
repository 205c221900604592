import type { NodeProps } from '@claspo/common/document/types';
import { own } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { clone } from './clone';
import { placeOf } from './nodeIndex';
import { shownProps } from './shownProps';
import type { EditorState } from './types';

/** The functions that the build made of the manifests' `displayCondition`s, by their text. */
export type DisplayConditions = Record<string, (sdk: { component: { getProps(): NodeProps } }) => unknown>;

export interface Display {
  isShown: boolean;
  /** Why the condition has no answer. What it guards is shown then, so that nothing is out of reach. */
  failure?: string;
}

/** The text only picks a function of the build. It is never run itself, wherever it comes from. */
export function displayOf(
  state: EditorState,
  nodeId: string | undefined,
  guarded: { displayCondition?: unknown },
): Display {
  const text = guarded.displayCondition;
  const node = typeof text === 'string' && text.trim() && placeOf(state.widget, nodeId)?.node;
  if (!node) return { isShown: true };
  try {
    const condition = own(state.displayConditions, text);
    if (!condition) throw new Error(t('It is in no manifest of this build'));
    return { isShown: !!condition({ component: { getProps: () => clone(shownProps(state, node)) } }) };
  } catch (error) {
    return {
      isShown: true,
      failure: t('The displayCondition “{text}” failed: {reason}', { text, reason: messageOf(error) }),
    };
  }
}
