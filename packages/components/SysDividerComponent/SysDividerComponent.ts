import { h } from '@claspo/common/dom/h';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import manifest, { type DividerProps } from './SysDivider.manifest';
import styles from './SysDividerComponent.css';

export default class SysDividerComponent extends WcElement<DividerProps> {
  static override define = { name: 'sys-divider', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;

  override connectedCallback(): void {
    this.observeProps((_, { content }) => {
      const line = h('hr', { 'cl-element': 'line', 'aria-orientation': content?.upright ? 'vertical' : 'horizontal' });
      // The second half of the line is no second separator to a screen reader.
      const rest = content?.text
        ? [h('span', { 'cl-element': 'text' }, content.text), h('div', { 'cl-element': 'line' })]
        : [];
      this.toggleAttribute('data-upright', !!content?.upright);
      this.getRootElement().replaceChildren(line, ...rest);
    });
  }
}
