import { ChoiceElement, choicesOf, type OptionsProps } from '../shared/ChoiceElement';
import manifest from './SysRadioGroup.manifest';

export default class SysRadioGroupComponent extends ChoiceElement<OptionsProps> {
  static override define = { name: 'sys-radio-group', model: manifest.name, manifest };
  override manifest = manifest;

  protected render(props: OptionsProps): void {
    this.renderChoices('radio', choicesOf(props), props.content.layout);
  }
}
