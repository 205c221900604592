import { ChoiceElement, choicesOf, type OptionsProps } from '../shared/ChoiceElement';
import manifest from './SysCheckboxList.manifest';

export default class SysCheckboxListComponent extends ChoiceElement<OptionsProps> {
  static override define = { name: 'sys-checkbox-list', model: manifest.name, manifest };
  override manifest = manifest;

  protected render(props: OptionsProps): void {
    this.renderChoices('checkbox', choicesOf(props), props.content.layout);
  }
}
