import { h } from '@claspo/common/dom/h';
import { ChoiceElement } from '../shared/ChoiceElement';
import { followValue } from '../shared/followValue';
import { icon } from '../shared/icon';
import manifest, { type FeedbackProps } from './SysFeedback.manifest';
import styles from './SysFeedbackComponent.css';
import rules, { scoresOf } from './SysFeedbackComponent.rules';

const STAR = 'm12 3 2.8 5.8 6.2.9-4.5 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3L3 9.7l6.2-.9z';

export default class SysFeedbackComponent extends ChoiceElement<FeedbackProps> {
  static override define = { name: 'sys-feedback', model: manifest.name, manifest };
  static override styles = [ChoiceElement.styles, styles].flat();
  override manifest = manifest;

  protected render({ content: { lowLabel = '', highLabel = '' }, control }: FeedbackProps): void {
    const nps = control.scale === 'nps';
    const scores = scoresOf(control);
    const choices = scores.map((value, index) => {
      const score = nps ? String(value) : this.getMessage('POSITION', { index: value, total: scores.length });
      let meaning = '';
      if (index === 0) meaning = lowLabel;
      else if (index === scores.length - 1) meaning = highLabel;
      return { value, label: nps ? score : icon(STAR), name: meaning ? `${score}, ${meaning}` : score };
    });
    const field = this.renderChoices('radio', choices, nps ? 'nps' : 'stars', rules);
    const group = this.getRootElement().querySelector('fieldset');
    followValue(field, () => group?.classList.toggle('scored', !!group.querySelector(':checked')));
    if (lowLabel || highLabel) {
      const ends = [lowLabel, highLabel].map((text) => h('span', {}, text ?? ''));
      group?.append(h('div', { class: 'ends', 'aria-hidden': 'true' }, ...ends));
    }
  }
}
