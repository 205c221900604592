import { applyInputLabelStyles, setFocusOutline, setInputHostSize } from '@claspo/renderer/sdk/HtmlStyleUtils';
import WcControlledElement from '@claspo/renderer/sdk/WcControlledElement';
import { badge, badgeCss } from '../shared/badge';
import { BOX_CSS } from '../shared/boxField';
import manifest from './BadgeInput.manifest';

const memberCode = (value) => {
  const isValid = /^[A-Z]{2}-\d{3}$/.test(value);
  return { isValid, errorKey: isValid ? null : 'MEMBER_CODE' };
};

export default class BadgeInputComponent extends WcControlledElement {
  static define = { name: 'badge-input', model: manifest.name, manifest };
  manifest = manifest;

  constructor() {
    super();
    this.getRootElement().innerHTML = `
      <style>
        ${BOX_CSS}
        ${badgeCss('input-tooltip')}
        .mark { position: absolute; top: 2px; left: 2px; background: currentColor; }
      </style>
      <div class="field">
        <div class="label" cl-element="label" cl-inline-edit="content, label"></div>
        <div class="box">
          <input type="text" cl-element="input">
          <span class="mark"></span>
          ${badge('input-tooltip')}
        </div>
      </div>`;
  }

  connectedCallback() {
    super.connectedCallback();
    this.observeProps(this.draw);
    this.observeEnvironment(this.draw);
    this.control = this.createControlWithValidation([], { validationMap: { MEMBER_CODE: memberCode } });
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

    const mark = root.querySelector('.mark');
    mark.hidden = props.content.look !== 'MARKED';
    mark.style.width = props.content.markSize;
    mark.style.height = props.content.markSize;
  }
}
