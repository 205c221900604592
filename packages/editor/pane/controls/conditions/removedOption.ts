import { takesUnlisted } from '@claspo/common/choices/newOptions';
import { expandComparison } from '@claspo/common/conditions/evaluate';
import { conditionLeaves, conditionPaths } from '@claspo/common/conditions/leaves';
import type { Comparison, Condition } from '@claspo/common/conditions/types';
import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { isEmpty, toArray } from '@claspo/common/utils/objects';
import type { EditorState } from '../../../state/types';
import { fieldsIn } from './targets';

const EQUALITIES = ['=', '==', '!=', 'in', 'not_in'];

/** The first answer that the conditions ask about and that no visitor can give. */
export function removedOption(
  state: EditorState,
  conditions: Condition[],
): { field: string; value: string } | undefined {
  for (const leaf of conditionLeaves(conditions).filter(Array.isArray)) {
    const [field = ''] = conditionPaths([leaf]);
    const [, operator, expected] = expandComparison(leaf as Comparison);
    const targets = fieldsIn(state).filter(({ path }) => path === field);
    const offered = targets.map(({ valueType, props }) =>
      (valueType === 'choice' || valueType === 'choices') &&
      !takesUnlisted(props.control) &&
      (EQUALITIES.includes(operator) || (operator === '*' && valueType === 'choices'))
        ? sortedOptions(props.control).map(optionValue)
        : [],
    );
    for (const { path, parts = [] } of fieldsIn(state)) {
      const options = parts.find(({ name }) => `${path}.${name}` === field)?.options;
      if (options) offered.push(options.map(({ value }) => value));
    }
    if (!offered.length || offered.some((values) => !values.length)) continue;
    const gone = toArray(expected).find((value) => !isEmpty(value) && !offered.flat().includes(String(value)));
    if (gone !== undefined) return { field, value: String(gone) };
  }
}
