import { detach } from '@claspo/common/dom/detach';
import { h } from '@claspo/common/dom/h';
import FieldElement from '@claspo/components/shared/FieldElement';
import type { PropsOf } from '@claspo/renderer/sdk/defineManifest';
import { loadOptions } from './loadOptions';
import manifest from './RemoteDropdown.manifest';

type Props = PropsOf<typeof manifest>;

export default class RemoteDropdownComponent extends FieldElement<Props> {
  static define = { name: 'my-remote-dropdown', model: manifest.name, manifest };

  protected render({ content }: Props): void {
    const select = h('select', { class: 'box', 'cl-element': 'input' }, new Option(this.getMessage('CHOOSE'), ''));
    this.renderField(select);
    // The canvas renders on each keystroke in the pane, and should ask nobody for anything.
    if (content.url && !this.isStaticRenderMode()) void this.#fill(select, content.url);
  }

  async #fill(select: HTMLSelectElement, url: string): Promise<void> {
    const placeholder = new Option(this.getMessage('LOADING'), '');
    select.replaceChildren(placeholder);
    try {
      select.append(...(await loadOptions(url, this.signal)).map(({ label, value }) => new Option(label, value)));
      select.value = (this.control.getValue() as string | undefined) ?? '';
      placeholder.text = this.getMessage('CHOOSE');
    } catch {
      placeholder.text = this.getMessage('LOAD_FAILED');
      const retry = h('button', { class: 'box' }, this.getMessage('RETRY'));
      this.listen(retry, 'click', () => {
        detach(retry);
        select.focus();
        return this.#fill(select, url);
      });
      select.after(retry);
    }
  }
}
