import {
  contextMenuModel,
  control,
  fillingHost,
  perEnvironment,
  styleControl,
  stylesPerEnvironment,
  textStyles,
} from '../shared/models';

const wording = (origin) =>
  control('INSERT_BLOCK', { params: [{ element: 'text', label: 'DOCUMENT_TEXT', isLinkAvailable: true, origin }] });
const typography = control('TEXT_PARAMS', {
  params: [{ element: 'text', isLineSpaceAvailable: true, isTextTransformAvailable: true }],
});

export default {
  name: 'HeadlineTextComponent',
  componentType: 'TEXT',
  version: '1.0.0',
  contextMenuModel,
  floatingControlsModel: perEnvironment([styleControl('SIZE', 'host'), styleControl('MARGIN', 'host')]),
  floatingPanelModel: perEnvironment([typography]),
  propertyPaneModel: {
    content: perEnvironment([
      styleControl('SIZE', 'host', {
        width: { options: ['fixed', 'fill', 'hug'] },
        height: { options: ['fixed', 'hug'] },
      }),
      wording(true),
      typography,
      styleControl('INDENTATION', 'host', { indentationType: 'MARGIN' }),
    ]),
  },
  i18nPropertyPaneModel: { content: perEnvironment([wording(false)]) },
  autoContrast: [
    {
      slave: { element: 'text', elementProp: 'styleAttributes', elementSubProp: 'color' },
      master: { element: 'host', elementProp: 'styleAttributes', elementSubProp: 'background' },
      enabledPropPath: ['content', 'textContrastEnabled'],
    },
  ],
  focusableElements: ['text'],
  events: { dispatch: [], listen: [] },
  i18nPropPaths: ['content,text'],
  i18n: { en: { 'content,text': 'A headline' }, ua: { 'content,text': 'Заголовок' } },
  props: {
    content: { text: 'A headline', textContrastEnabled: true },
    adaptiveStyles: stylesPerEnvironment([
      fillingHost,
      { element: 'text', styleAttributes: textStyles('22px', '700') },
    ]),
  },
  metaDescription: { icon: '/SysTextComponent/assets/img/text-component-icon.svg', label: { en: 'Headline' } },
};
