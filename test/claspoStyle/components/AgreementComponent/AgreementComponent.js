import insertHtmlIntoElement from '@claspo/common/dom/insertHtmlIntoElement';
import deprecatedCheckboxVariablesMap from '@claspo/renderer/backward-compatibility/deprecatedCheckboxVariablesMap';
import { setFocusOutline } from '@claspo/renderer/sdk/HtmlStyleUtils';
import WcControlledElement from '@claspo/renderer/sdk/WcControlledElement';
import { badge, badgeCss } from '../shared/badge';
import manifest from './Agreement.manifest';

export default class AgreementComponent extends WcControlledElement {
  static define = { name: 'my-agreement', model: manifest.name, manifest };
  manifest = manifest;

  constructor() {
    super();
    this.getRootElement().innerHTML = `
      <style>
        .row { position: relative; display: flex; align-items: center; gap: var(--inputToTextGapSize); padding-right: 36px; }
        input {
          appearance: none;
          flex: none;
          width: var(--inputSize);
          height: var(--inputSize);
          margin: 0;
          border: var(--borderTopWidth) solid var(--borderTopColor);
          border-radius: var(--borderTopLeftRadius);
          background: var(--defaultBackground);
        }
        input:checked { background: var(--selectedBackground); }
        input.invalid { border-color: rgb(255, 0, 0); }
        .focus-outline-defined:focus { outline: var(--clFocusOutline); }
        ${badgeCss('tooltip')}
      </style>
      <label class="row">
        <input type="checkbox" cl-element="input">
        <span class="label" cl-element="label" cl-inline-edit="content, label"></span>
        ${badge('tooltip')}
      </label>`;
  }

  connectedCallback() {
    super.connectedCallback();
    const root = this.getRootElement();
    const input = root.querySelector('input');
    this.observeProps((previous, next) => {
      insertHtmlIntoElement({ element: this.getElement('label'), html: next.content.label });
      this.applyAutoAdaptiveStyles(next.adaptiveStyles, next.styles);
      this.styleMarker();
    });
    this.observeEnvironment(this.styleMarker);
    setFocusOutline(input);
    this.control = this.createControlWithValidation([], {
      element: input,
      tooltipElement: root.querySelector('.tooltip'),
    });
    this.sendWording();
  }

  styleMarker() {
    const { styles, adaptiveStyles } = this.getProps();
    for (const entry of [...styles, ...adaptiveStyles[this.getEnvironment()]]) {
      for (const [name, value] of Object.entries(entry.markerStyleAttributes ?? {})) {
        this.style.setProperty(`--${deprecatedCheckboxVariablesMap.get(name) || name}`, value);
      }
    }
  }

  sendWording() {
    const { form } = this.services;
    const name = `${this.getProps().control.name}_label`;
    if (form.hasControl(name)) return;
    const { id, path } = this.getModel();
    form.registerControl(
      { name, defaultValue: this.getElement('label').innerHTML, componentId: id, viewIdx: path[0] },
      null,
    );
  }
}
