import { sortedOptions } from '@claspo/common/document/options';
import type { ControlProps } from '@claspo/common/document/types';
import type { Manifest, ValueType } from '@claspo/common/manifest/types';

/** What the pane takes a field's answer for. Claspo's manifests have no `valueType`, and tell it by their kind. */
export function answerType(manifest: Manifest | undefined, control: ControlProps | undefined): ValueType {
  const { valueType = 'any', componentType = '' } = manifest ?? {};
  if (valueType !== 'any') return valueType;
  if (componentType === 'MULTIPLE_INPUT') return control?.multipleChoice ? 'choices' : 'choice';
  return /^(CHECKBOX|CONSENT)$/.test(componentType) && !sortedOptions(control).length ? 'boolean' : 'any';
}
