import { sort } from '@claspo/common/utils/objectSort';
import waitForKeyboardHide from '@claspo/renderer/common/WaitForKeyboardHide';
import {
  applyInputLabelStyles,
  getStylesFromElement,
  setFocusOutline,
  setInputHostSize,
  setStylesToElement,
} from '@claspo/renderer/sdk/HtmlStyleUtils';
import { getPlaceholderColor } from '@claspo/renderer/sdk/ModelStyleUtils';
import {
  createMenuOverlay,
  getMenuItemHoverColor,
  getMenuOverlayContentClassName,
  getOverlayBackgroundColor,
} from '@claspo/renderer/sdk/OverlayUtils';
import WcControlledElement from '@claspo/renderer/sdk/WcControlledElement';
import { badge, badgeCss } from '../shared/badge';
import { BOX_CSS } from '../shared/boxField';
import manifest from './Towns.manifest';

const NO_MATCHES = { en: 'No such town', ua: 'Такого міста немає' };

export default class TownsComponent extends WcControlledElement {
  static define = { name: 'my-towns', model: manifest.name, manifest };
  manifest = manifest;

  constructor() {
    super();
    this.getRootElement().innerHTML = `
      <style>
        ${BOX_CSS}
        ${badgeCss('input-tooltip')}
        .input-tooltip { right: 32px; }
        .arrow { position: absolute; top: calc(50% - 12px); right: 10px; pointer-events: none; }
      </style>
      <div class="field">
        <div class="label" cl-element="label" cl-inline-edit="content, label"></div>
        <div class="box">
          <input type="text" cl-element="input" autocomplete="off">
          <span class="arrow">▾</span>
          ${badge('input-tooltip')}
        </div>
      </div>`;
  }

  async connectedCallback() {
    super.connectedCallback();
    const input = this.getElement('input');
    await this.fetchOptions();

    this.control = this.createControlWithValidation([], { element: input });
    this.control.setValue(null, { silent: true, skipValidation: true });
    this.observeProps(this.draw);
    this.observeEnvironment(this.draw);
    input.addEventListener('click', () => waitForKeyboardHide(() => this.openMenu('')));
    input.addEventListener('input', () => this.openMenu(input.value));
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.backdrop?.click();
  }

  async fetchOptions() {
    const { optionsEndpoint } = this.getProps().content;
    if (!optionsEndpoint) return;
    const { options } = await (await fetch(optionsEndpoint)).json();
    this.getProps().control.options = Object.fromEntries(
      options.map(({ id, label }, index) => [id, { id, label, exportId: `town_${id}`, sort: index }]),
    );
  }

  draw() {
    const props = this.getProps();
    const environment = this.getEnvironment();
    const root = this.getRootElement();
    const input = this.getElement('input');
    this.applyAutoAdaptiveStyles(props.adaptiveStyles, props.styles);
    applyInputLabelStyles(props, environment, root, '.field');
    setInputHostSize(props, environment, this.getHostElement(), input, this.getElement('label'));
    setFocusOutline(input);
    input.placeholder = props.content.placeholder;
    root.querySelector('.arrow').style.color = getPlaceholderColor(props, environment, this.getShared());
  }

  openMenu(search) {
    this.backdrop?.click();
    const input = this.getElement('input');
    const styles = getStylesFromElement(input, ['background', 'color', 'font-size', 'font-family']);
    styles.background = getOverlayBackgroundColor(styles.background, styles.color);
    const { backdrop } = createMenuOverlay({
      triggerElement: input,
      overlayStyles: `
        .${getMenuOverlayContentClassName()} { max-height: 200px; overflow: auto; }
        .town, .none { padding: 10px 12px; }
        .town { cursor: pointer; }
        .town:hover, .town.chosen { background: ${getMenuItemHoverColor(styles.background)}; }`,
      createOverlayContent: (menuBackdrop, container) => this.fillMenu(menuBackdrop, container, styles, search),
      overlayWidth: input.getBoundingClientRect().width,
      positionByDefault: 'bottom',
      onDestroy: () => (this.backdrop = null),
      htmlDocumentObject: this.htmlDocumentObject,
    });
    this.backdrop = backdrop;
  }

  fillMenu(backdrop, container, styles, search) {
    const { options, optionsAlphabeticSort } = this.getProps().control;
    const sorted = sort(options || [], optionsAlphabeticSort.enabled ? 'label' : 'sort');
    const matching = Object.keys(sorted).filter((id) => sorted[id].label.toLowerCase().includes(search.toLowerCase()));
    const value = this.control.getValue();
    const chosenId = value ? JSON.parse(value).id : null;
    setStylesToElement(container, styles);
    for (const id of matching) {
      const row = this.htmlDocumentObject.createElement('div');
      row.className = id === chosenId ? 'town chosen' : 'town';
      row.textContent = sorted[id].label;
      row.addEventListener('click', () => {
        this.control.setValue(JSON.stringify({ id, exportId: sorted[id].exportId }));
        this.getElement('input').value = sorted[id].label;
        backdrop.click();
      });
      container.append(row);
    }
    if (!matching.length) {
      container.innerHTML = '<div class="none"></div>';
      container.firstChild.textContent = this.getTranslationsMap(NO_MATCHES).translations;
    }
    container.dataset.rowHeight = container.firstChild.offsetHeight;
  }
}
