import { h } from '@claspo/common/dom/h';
import { toText } from '@claspo/common/utils/toText';
import { countCharacters } from '@claspo/common/validation/countCharacters';
import { FieldElement } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import manifest, { type TextAreaProps } from './SysTextArea.manifest';
import styles from './SysTextAreaComponent.css';

export default class SysTextAreaComponent extends FieldElement<TextAreaProps> {
  static override define = { name: 'sys-text-area', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, styles].flat();
  override manifest = manifest;

  protected render({ content, control: { validation } }: TextAreaProps): void {
    const area = h('textarea', {
      class: 'box',
      rows: content.rows,
      placeholder: content.placeholder,
      'cl-element': 'input',
    });
    const control = this.renderField(area);
    const limit = validation?.maxLength;
    if (!limit) return;

    // A counter rather than `maxlength`, which would cut pasted text without a word.
    const counter = h('small', { dir: 'ltr', 'aria-hidden': 'true' });
    area.after(counter);
    followValue(control, () => {
      counter.textContent = `${countCharacters(toText(control.getParsedValue()))} / ${limit}`;
    });
  }
}
