// Project files in the shape of Claspo's starter.
const CONFIG = 'quickstart/frontend/src/config';

export const CLASPO_FILES = {
  'claspo.config.js': `module.exports = { useComponents: ['SysContainerComponent', 'SysTextComponent', 'SysInputComponent',
    'SysButtonComponent', 'SysColumnsComponent', 'SysPhoneInputComponent', 'SysInAppColumnsComponent'] };`,

  [`${CONFIG}/components-panel.ts`]: `import { AvailableComponentsGroupI } from '@claspo/editor';
    const column = (size: number) => ({
      componentName: 'SysColumnComponent',
      modelOverrides: { props: { content: { size }, adaptiveStyles: { desktop: [{ styleAttributes: { minHeight: '70px' } }] } } },
    });
    export const componentsPanelConfig: AvailableComponentsGroupI[] = [
      { label: 'DOCUMENT_DRAGGABLE_COMPONENTS_STRUCTURAL', components: [
        { componentName: 'SysColumnsComponent', customLabel: 'Thirds', fullWidthIcon: true,
          customIcon: '/SysColumnsComponent/assets/img/columns-frame-33-66.svg',
          dependentComponentNames: ['SysColumnComponent'], modelOverrides: { children: [column(1), column(2)] } },
        { componentName: 'SysInAppColumnsComponent' },
      ] },
      { label: 'DOCUMENT_DRAGGABLE_COMPONENTS_INPUTS', components: [
        { componentName: 'SysInputComponent' }, { componentName: 'SysPhoneInputComponent' },
      ] },
    ];`,

  [`${CONFIG}/theme.ts`]: `import { EditorThemeI } from '@claspo/editor';
    export const theme: EditorThemeI = {
      colors: { primary: '#ffb703', background: '#14213d', confetti: 'pink' },
      fonts: { family: 'Georgia, serif' },
      sizes: { borderRadius: 2 },
    };`,

  [`${CONFIG}/api/index.ts`]: `export const API_URL = import.meta.env.VITE_API_URL ?? process.env.API_URL ?? '/their-backend';
    export const call = (body: unknown) => fetch(API_URL, { method: 'POST', body: JSON.stringify(body) });`,

  [`${CONFIG}/editor-config.ts`]: `import { EditorConfigI } from '@claspo/editor';
    import { WidgetModel } from '../types/widget';
    import { call } from './api';
    import { componentsPanelConfig } from './components-panel';
    import { theme } from './theme';
    export function createEditorConfig(container: HTMLElement, widget: WidgetModel, teaser?: WidgetModel): EditorConfigI {
      return {
        containerElement: container,
        staticResourcesUrl: '/their-static/' + widget.id + teaser?.id,
        availableComponentsPanel: { groups: componentsPanelConfig },
        theme,
        userInfo: { language: 'en' },
        countryCode: 'PL',
        authToken: 'token',
        useContactFields: true,
        projectConfigs: [{ id: 'COUNTRY_CODES_PRIORITY', value: JSON.stringify({ includedList: ['pl', 'UA'], allowToAddOnlyFromIncludedList: true }) }],
        api: {
          getWidgetData: call,
          saveWidgetData: call,
          getContactMappingOptions: async () => [{ name: 'nickname', label: 'Nickname', group: 'Contact', type: 'TEXT' }],
        },
      };
    }`,

  'quickstart/frontend/editor.html': '<div id="app"></div><script type="module" src="/src/editor.ts"></script>',
  'quickstart/frontend/src/editor.ts': `import { call } from './config/api'; call('their page');`,
};
