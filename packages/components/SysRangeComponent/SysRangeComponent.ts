import { h } from '@claspo/common/dom/h';
import { FieldElement } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import manifest, { type RangeProps } from './SysRange.manifest';
import styles from './SysRangeComponent.css';
import rules, { boundsOf } from './SysRangeComponent.rules';

export default class SysRangeComponent extends FieldElement<RangeProps> {
  static override define = { name: 'sys-range', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, styles].flat();
  override manifest = manifest;

  protected render({ content, control: props }: RangeProps): void {
    // The type comes last, so that the slider starts in the middle of these bounds.
    const input = h('input', { ...boundsOf(props), type: 'range', 'cl-element': 'input' });
    const readout = h('b', { 'aria-hidden': 'true', 'cl-element': 'value' });
    const control = this.renderField(input, {
      ...rules,
      arrange: (label) => [label, h('div', { class: 'range' }, input, readout)],
    });
    // A slider has no `required`, as it always has a value.
    input.removeAttribute('aria-required');
    // The slider has moved a default that is out of bounds or between two steps.
    control.setValue(input.value, { silent: true, skipValidation: true });
    followValue(control, () => {
      const number = (+input.value).toLocaleString(this.getLanguage(), { maximumFractionDigits: 10 });
      readout.textContent = content.unit ? `${number}\u00a0${content.unit}` : number;
      input.setAttribute('aria-valuetext', readout.textContent);
    });
  }
}
