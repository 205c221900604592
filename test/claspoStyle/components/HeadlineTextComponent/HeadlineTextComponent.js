import insertHtmlIntoElement from '@claspo/common/dom/insertHtmlIntoElement';
import SysTextComponent from '@claspo/components/SysTextComponent/SysTextComponent';
import manifest from './HeadlineText.manifest';

export default class HeadlineTextComponent extends SysTextComponent {
  static define = { name: 'headline-text', model: manifest.name, manifest };
  manifest = manifest;

  constructor() {
    super();
    this.getRootElement().innerHTML = `
      <style>
        .frame { padding-left: 10px; border-left: 4px solid rgb(79, 70, 229); }
      </style>
      <div class="frame">
        <div class="text" cl-element="text" cl-inline-edit="content, text"></div>
      </div>`;
  }

  connectedCallback() {
    super.connectedCallback();
    this.observeProps((previous, next) => {
      const element = this.getRootElement().querySelector('.text');
      insertHtmlIntoElement({ element, html: next.content.text });
      if (this.services.config.getConfig('entryModuleType') === 'STATIC') {
        this.mergeTagsProcessor.process(element, next.content.mergeTags, this.getModel().id);
      }
      this.applyAutoAdaptiveStyles(next.adaptiveStyles, next.styles);
    });
  }

  stylesAppliedToElement(element, entry) {
    if (entry.element === 'text') element.parentElement.style.borderLeftColor = element.style.color;
  }
}
