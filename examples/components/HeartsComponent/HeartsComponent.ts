import FieldElement from '@claspo/components/shared/FieldElement';
import type { PropsOf } from '@claspo/renderer/sdk/defineManifest';
import './HeartPicker';
import manifest from './Hearts.manifest';

type Props = PropsOf<typeof manifest>;

export default class HeartsComponent extends FieldElement<Props> {
  static define = { name: 'my-hearts', model: manifest.name, manifest };

  protected render({ content }: Props): void {
    const picker = document.createElement('my-heart-picker');
    picker.count = content.count;
    picker.setAttribute('role', 'radiogroup');
    // With a tabindex the form can focus it after an error.
    picker.tabIndex = 0;

    const control = this.renderField(picker);
    const showValue = (): void => {
      picker.value = Number(control.getValue() ?? 0);
    };
    showValue();
    control.on('valueChanged', showValue, this.signal);
    this.listen(picker, 'pick', () => control.setValue(picker.value));
  }
}
