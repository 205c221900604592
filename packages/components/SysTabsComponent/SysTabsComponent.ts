import { h, setAttributes } from '@claspo/common/dom/h';
import { WcElement } from '@claspo/renderer/sdk/WcElement';
import manifest from './SysTabs.manifest';
import styles from './SysTabsComponent.css';

type TabProps = { content?: { label?: string } };

/** Each child is a panel, named by its `content.label`. A panel whose conditions fail has no tab. */
export default class SysTabsComponent extends WcElement {
  static override define = { name: 'sys-tabs', model: manifest.name, manifest };
  static override styles: string | string[] = styles;
  override manifest = manifest;

  #list = h('div', { role: 'tablist', 'cl-element': 'tabs' });
  #panel = h('div', { role: 'tabpanel', id: 'panel' }, h('slot'));
  #tabs = new Map<HTMLElement, HTMLButtonElement>();
  #active?: HTMLElement;

  override connectedCallback(): void {
    const marker = h('span', { id: 'invalid', hidden: true }, this.getMessage('HAS_ERRORS'));
    this.getRootElement().replaceChildren(this.#list, this.#panel, marker);
    this.observeProps(() => this.#buildTabs());

    const conditions = new MutationObserver(() => this.#activate(this.#active));
    conditions.observe(this, { subtree: true, attributeFilter: ['hidden', 'data-status'], childList: true });
    this.signal.addEventListener('abort', () => conditions.disconnect());
    this.listen(this, 'reveal', ({ target }) =>
      this.#activate(this.#available.find((panel) => panel.contains(target as Node)) ?? this.#active),
    );
    this.listen(this.#list, 'keydown', (event) => this.#onKey(event));
  }

  get #available(): HTMLElement[] {
    return [...this.#tabs.keys()].filter((panel) => !panel.hidden);
  }

  #buildTabs(): void {
    const panels = [...this.children].filter((child): child is WcElement<TabProps> => child instanceof WcElement);
    this.#tabs = new Map(
      panels.map((panel, index) => {
        const tab = h(
          'button',
          { role: 'tab', id: `tab-${index}`, 'aria-controls': 'panel' },
          String(panel.getProps().content?.label ?? index + 1),
        );
        tab.onclick = () => this.#activate(panel);
        return [panel, tab];
      }),
    );
    this.#list.replaceChildren(...this.#tabs.values());
    this.#activate(this.#active);
  }

  /** Falls back to the first panel that is available. */
  #activate(wanted: HTMLElement | undefined): void {
    const before = this.#active;
    const active = this.#available.find((panel) => panel === wanted) ?? this.#available[0];
    this.#active = active;
    for (const [panel, tab] of this.#tabs) {
      const invalid = [...panel.querySelectorAll('[data-status=invalid]')].some(
        (field) => !panel.contains(field.closest('[hidden]')),
      );
      setAttributes(tab, {
        hidden: panel.hidden,
        'aria-selected': String(panel === active),
        tabindex: panel === active ? 0 : -1,
        'aria-describedby': invalid && 'invalid',
      });
      // A slot that does not exist hides the panel, and leaves `hidden` to its conditions.
      panel.slot = panel === active || this.isStaticRenderMode() ? '' : 'inactive';
      if (panel === active) this.#panel.setAttribute('aria-labelledby', tab.id);
    }
    if (active === before) return;
    before?.dispatchEvent(new Event('inactivate', { bubbles: true }));
    active?.dispatchEvent(new Event('activate', { bubbles: true }));
    if (active)
      this.services.eventEmitter.emit('tabActivated', {
        tabsId: this.getModel().id,
        tabId: (active as WcElement).getModel().id,
      });
  }

  #onKey(event: KeyboardEvent): void {
    const panels = this.#available;
    const at = panels.findIndex((panel) => panel === this.#active);
    const step = this.closest('[dir=rtl]') ? -1 : 1;
    const index = { ArrowRight: at + step, ArrowLeft: at - step, Home: 0, End: -1 }[event.key];
    const panel = index === undefined ? undefined : panels.at(index % panels.length);
    if (!panel) return;
    event.preventDefault();
    this.#activate(panel);
    this.#tabs.get(panel)?.focus();
  }
}
