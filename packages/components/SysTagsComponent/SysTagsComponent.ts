import { finderAmong, type OptionFinder } from '@claspo/common/choices/OptionFinder';
import { optionValue, sortedOptions } from '@claspo/common/document/options';
import { setAttributes } from '@claspo/common/dom/h';
import listStyles from '@claspo/common/dom/search/suggestions.css';
import { toText } from '@claspo/common/utils/toText';
import { FieldElement } from '../shared/FieldElement';
import manifest, { type TagsProps } from './SysTags.manifest';
import styles from './SysTagsComponent.css';
import { TagInput, toValues } from './TagInput';
import { TagList } from './TagList';

export default class SysTagsComponent extends FieldElement<TagsProps> {
  static override define = { name: 'sys-tags', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, listStyles, styles].flat();
  override manifest = manifest;
  /** The runtime provides it where the options come from an address. */
  declare optionFinder?: OptionFinder;

  protected render({ content, control: props }: TagsProps): void {
    const options = sortedOptions(props).map((option) => ({
      value: toText(optionValue(option)),
      label: toText(option.label),
    }));
    const finder = this.optionFinder ?? finderAmong(options, this.getMessage('NO_RESULTS'));
    const tags = new TagList(finder, props);
    const field = new TagInput(this, finder, tags);
    const { input, box } = field;
    const control = this.renderField(input, {
      isSearch: true,
      elementToListen: box,
      parse: toValues,
      check: (value) => (tags.accepts(toValues(value)) ? undefined : 'OPTION_INVALID'),
      arrange: (label) => [label, box],
    });
    setAttributes(input, {
      placeholder: content.placeholder || this.getMessage('CHOOSE'),
      'aria-required': props.validation?.required && 'true',
      'aria-describedby': `summary ${input.getAttribute('aria-describedby')}`,
    });
    box.classList.toggle('disabled', !!props.disabled);

    // A default that is no longer among the options would be refused by the server.
    const kept = toValues(control.getValue()).filter((value) => tags.accepts([value]));
    control.setValue(kept, { silent: true, skipValidation: true });
    // The field is checked when it is left, before the next step and before sending.
    const validate = control.validate.bind(control);
    control.validate = () => {
      field.finishTyping();
      return validate();
    };
    field.start();
  }
}
