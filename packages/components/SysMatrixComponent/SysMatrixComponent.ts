import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { rowName, sortedRows, type Row } from '@claspo/common/document/rows';
import type { ControlOption } from '@claspo/common/document/types';
import { h, setAttributes } from '@claspo/common/dom/h';
import { toText } from '@claspo/common/utils/toText';
import { FieldElement } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import { giveAnswer } from '../shared/giveAnswer';
import group from '../shared/group.css';
import { fitColumns } from './fitColumns';
import manifest, { type MatrixProps } from './SysMatrix.manifest';
import styles from './SysMatrixComponent.css';
import rules, { chosenIn, failureOf, isRequired } from './SysMatrixComponent.rules';

interface RowView {
  row: Row;
  element: HTMLElement;
  inputs: HTMLInputElement[];
}

const editableLabel = (list: string, { id, label }: ControlOption, element: string): HTMLElement =>
  h(
    'span',
    { 'cl-element': element, 'cl-inline-edit': `control,${list},${id},label`, 'cl-inline-plain': true },
    toText(label),
  );

function drawRow(row: Row, index: number, control: MatrixProps['control']): RowView {
  const { multiple } = control;
  const question = editableLabel('rows,options', row, 'row');
  setAttributes(question, { id: `row-${index}`, class: row.required ? 'question required' : 'question' });
  const cells = sortedOptions(control).map((column) => {
    const input = h('input', {
      type: multiple ? 'checkbox' : 'radio',
      name: question.id,
      value: optionValue(column),
      'aria-label': column.label,
    });
    return h('label', {}, input, editableLabel('options', column, 'column'));
  });
  const element = h(
    'div',
    {
      class: 'row',
      role: multiple ? 'group' : 'radiogroup',
      'aria-labelledby': question.id,
      'aria-required': !multiple && isRequired(row, control) && 'true',
    },
    question,
    ...cells,
  );
  return { row, element, inputs: [...element.querySelectorAll('input')] };
}

export default class SysMatrixComponent extends FieldElement<MatrixProps> {
  static override define = { name: 'sys-matrix', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, group, styles].flat();
  override manifest = manifest;
  #fitting?: ResizeObserver;

  override connectedCallback(): void {
    super.connectedCallback();
    this.signal.addEventListener('abort', () => this.#fitting?.disconnect());
    // The form leads the visitor to the field's first input, and this leads on to the row that needs them.
    this.listen(this, 'reveal', () =>
      queueMicrotask(() => this.getRootElement().querySelector<HTMLElement>('.row[aria-invalid] input')?.focus()),
    );
  }

  protected render({ control: props }: MatrixProps): void {
    const columns = sortedOptions(props);
    const views = sortedRows(props).map((row, index) => drawRow(row, index, props));
    const headings = columns.map((column) => editableLabel('options', column, 'column'));
    const grid = h(
      'fieldset',
      {},
      h('div', { class: 'head', 'aria-hidden': 'true' }, ...headings),
      ...views.map(({ element }) => element),
    );
    this.#fitting?.disconnect();
    this.#fitting = fitColumns(
      grid,
      columns.map(({ label }) => toText(label)),
    );
    const control = this.renderField(grid, rules);

    followValue(control, () => {
      const answer = control.getParsedValue();
      for (const { row, element, inputs } of views) {
        const isWrong = control.touched && !!control.failure && !!failureOf(row, answer, props);
        setAttributes(element, { 'aria-invalid': isWrong && 'true', 'aria-describedby': isWrong && 'error' });
        for (const input of inputs) {
          input.checked = chosenIn(answer, row).includes(input.value);
          // Firefox 115 has no `:has(:checked)`.
          input.parentElement?.classList.toggle('chosen', input.checked);
        }
      }
    });
    this.listen(grid, 'change', () => {
      const answers = views.map(({ row, inputs }) => {
        const chosen = inputs.filter(({ checked }) => checked).map(({ value }) => value);
        return [rowName(row), props.multiple ? chosen : chosen[0]];
      });
      giveAnswer(control, Object.fromEntries(answers));
    });
  }
}
