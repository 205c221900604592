import { h } from '@claspo/common/dom/h';
import FieldElement from '@claspo/components/shared/FieldElement';
import type { PropsOf } from '@claspo/renderer/sdk/defineManifest';
import { render } from 'preact';
import manifest from './Quantity.manifest';
import styles from './QuantityComponent.css';
import { Stepper } from './Stepper';

type Props = PropsOf<typeof manifest>;

export default class QuantityComponent extends FieldElement<Props> {
  static define = { name: 'my-quantity', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, styles].flat();

  protected render({ content }: Props): void {
    // Preact owns this element's children, and Popsmith the label and the error around it.
    const holder = h('div', { class: 'box stepper', role: 'group', 'cl-element': 'input' });
    const control = this.renderField(holder);
    const draw = (): void => {
      const value = Number(control.getValue());
      render(<Stepper value={value} max={content.max} onChange={(next) => control.setValue(next)} />, holder);
    };
    draw();
    control.on('valueChanged', draw, this.signal);
    this.signal.addEventListener('abort', () => render(null, holder));
  }
}
