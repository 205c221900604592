import { isListAddress, labelsName, takesQuery, type ListSource } from '../choices/source';
import type { Field } from '../document/fieldsOf';
import type { Problem } from '../document/types';
import { isRecord } from '../utils/objects';

const KEYS = ['listPath', 'valueKey', 'labelKey', 'imageKey'];

function faultOf(source: unknown, needsQuery: boolean): string | undefined {
  if (!isRecord(source) || !isListAddress(source.url))
    return 'The list’s address must start with https://, http:// or /, and have {query} only after its host';
  if (needsQuery && !takesQuery(source as unknown as ListSource))
    return 'The address of the suggestions needs {query}, which stands for what the visitor types';
  const malformed = KEYS.find((key) => typeof (source[key] ?? '') !== 'string');
  if (malformed) return `${malformed} must be a text`;
  if (!Object.values(source.partKeys ?? {}).every((key) => typeof key === 'string')) return 'partKeys must hold texts';
  if (typeof (source.minCharacters ?? 0) !== 'number') return 'minCharacters must be a number';
}

/** What is wrong with the addresses that fields fetch options or suggestions from. */
export function* sourceProblems(fields: Field[]): Generator<Problem> {
  for (const { node, props, path, valueType } of fields) {
    const source = props.control?.optionsSource;
    if (source == null) continue;
    const message = faultOf(source, valueType === 'parts');
    if (message) yield { nodeId: node.id, path: 'control,optionsSource', message };
    const labelsPath = labelsName(path, props.control);
    const twin = fields.find((field) => field.path === labelsPath);
    if (twin) {
      const taken = `The name "${twin.name}" is taken by the labels of "${path}", so one answer would be lost`;
      yield { nodeId: twin.node.id, path: 'control,name', message: taken };
    }
  }
}
