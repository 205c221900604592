import { optionValue, sortedOptions } from '@claspo/common/document/options';
import type { ControlOption } from '@claspo/common/document/types';
import { setAttributes } from '@claspo/common/dom/h';
import { isComposing } from '@claspo/common/dom/isComposing';
import type { FormControl } from '@claspo/common/form/FormControl';
import { isClaspoChoice } from '@claspo/common/manifest/isClaspoChoice';
import { isRecord } from '@claspo/common/utils/objects';
import { toText } from '@claspo/common/utils/toText';
import type { NodeContext } from '../widget/NodeContext';
import { registry } from '../widget/registry';
import type { ComponentClass } from '../widget/types';

const SEARCH_INPUT = 'input:is(:not([type]),[type=text],[type=search])';

function fromJson(value: unknown): unknown {
  try {
    return typeof value === 'string' && /^[[{]/.test(value) ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

const isChoice = (value: unknown): value is ControlOption => isRecord(value) && ('exportId' in value || 'id' in value);

/** What a lead holds for `{ id, exportId }`, or for a list of them, as JSON or not. Anything else stays as it is. */
function toExportIds(value: unknown): unknown {
  const read = fromJson(value);
  if (isChoice(read)) return toText(optionValue(read));
  const items: unknown = isRecord(read) ? Object.values(read) : read;
  return Array.isArray(items) && items.map(fromJson).every(isChoice) ? items.map(toExportIds) : value;
}

/** An input in which the visitor searches the options, and which shows the chosen one's label at other times. */
function bindSearch(input: HTMLInputElement, control: FormControl, context: NodeContext, signal: AbortSignal): void {
  // The component may have put options that it fetched on its props.
  const optionFor = (answer: unknown): ControlOption | undefined =>
    sortedOptions(context.props.control).find((option) => toText(optionValue(option)) === answer);
  const isOpen = (): boolean => input.getAttribute('aria-expanded') === 'true';

  // A default, or an answer that is given back, is a bare export id, and the component would fail to parse that.
  const setValue = control.setValue.bind(control);
  control.setValue = (value, options) => {
    const option = optionFor(value);
    if (option) input.value = option.label;
    setValue(option ? JSON.stringify({ id: option.id, exportId: option.exportId }) : value, options);
  };
  if (optionFor(control.getValue())) control.setValue(control.getValue(), { silent: true, skipValidation: true });

  // A search that is left standing would look like the answer.
  const showAnswer = (): void => {
    const answer = control.getParsedValue();
    if (!isOpen()) input.value = control.checker.isEmpty(answer) ? '' : (optionFor(answer)?.label ?? input.value);
  };
  const openByKey = (event: KeyboardEvent): void => {
    const opens = event.key === 'ArrowDown' || (event.key === ' ' && input.readOnly);
    if (!opens || event.target !== input || isOpen() || event.defaultPrevented || isComposing(event)) return;
    event.preventDefault();
    input.click();
  };
  input.addEventListener('blur', showAnswer, { signal });
  // On the root, so that the component's own handler comes first.
  input.getRootNode().addEventListener('keydown', openByKey as EventListener, { signal });
  setAttributes(input, {
    role: 'combobox',
    'aria-expanded': String(isOpen()),
    'aria-required': control.checker.validation.required && 'true',
  });
}

/** Claspo's choice fields hold JSON of `{ id, exportId }`, and what is typed in them is a search. */
export function installChoiceValues(): void {
  const { bindField } = registry;
  registry.bindField = (host, root, context, control, options, signal) => {
    if (!isClaspoChoice((host.constructor as ComponentClass).define?.manifest))
      return bindField(host, root, context, control, options, signal);

    const { element } = options;
    // An input with a list of suggestions takes any text as its answer.
    const isSearch = !!element?.matches(`${SEARCH_INPUT}:not([list])`);
    control.definition.parse ??= toExportIds;
    if (isSearch) bindSearch(element as HTMLInputElement, control, context, signal);
    return bindField(host, root, context, control, { isSearch, ...options }, signal);
  };
}
