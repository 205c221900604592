// The editor's left panel. A built component that is not listed here appears under "My Components".
import type { PanelGroup } from '@claspo/editor/config';
import { translated } from '@claspo/editor/presets';

const drawing = (shapes: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="1.75" stroke-linecap="round" stroke-linejoin="round">${shapes}</svg>`;

export const componentsPanel: PanelGroup[] = [
  {
    label: { en: 'Basics', uk: 'Основне' },
    components: [
      {
        componentName: 'SysTextComponent',
        customLabel: { en: 'Heading', uk: 'Заголовок' },
        keywords: { en: ['title', 'headline'], uk: ['назва', 'титул'] },
        customIcon: drawing('<path d="M6 5v14M18 5v14M6 12h12"/>'),
        modelOverrides: translated({ props: { content: { text: 'Your heading', tag: 'h2' } } }),
      },
      { componentName: 'SysTextComponent' },
      { componentName: 'SysButtonComponent' },
      { componentName: 'SysImageComponent' },
    ],
  },
  {
    label: { en: 'Contact', uk: 'Контакти' },
    components: [
      {
        componentName: 'SysInputComponent',
        customLabel: { en: 'Email', uk: 'Email' },
        keywords: {
          en: ['e-mail', 'mail', 'address', 'newsletter', 'subscribe', 'signup'],
          uk: ['пошта', 'імейл', 'емейл', 'адреса', 'підписка', 'розсилка'],
        },
        customIcon: drawing('<rect x="3" y="5" width="18" height="14" rx="2.5"/><path d="m3.5 8 8.5 5.5L20.5 8"/>'),
        modelOverrides: translated({
          props: {
            content: { label: 'Email' },
            control: { name: 'email', validation: { required: true, validator: 'EMAIL' } },
          },
        }),
      },
      {
        componentName: 'SysInputComponent',
        customLabel: { en: 'Name', uk: 'Ім’я' },
        keywords: { en: ['first name', 'person', 'contact'], uk: ['особа', 'контакт'] },
        customIcon: drawing('<circle cx="12" cy="8" r="4"/><path d="M4.5 20.5a7.5 6 0 0 1 15 0"/>'),
        modelOverrides: translated({
          props: {
            content: { label: 'First name' },
            control: { name: 'first_name', validation: { validator: 'SYS_NAME' } },
          },
        }),
      },
      { componentName: 'SysPhoneInputComponent' },
      {
        componentName: 'SysInputComponent',
        customLabel: { en: 'Website', uk: 'Сайт' },
        keywords: { en: ['url', 'link', 'address'], uk: ['посилання', 'адреса'] },
        customIcon: drawing('<circle cx="12" cy="12" r="9"/><path d="M3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18"/>'),
        modelOverrides: translated({
          props: { content: { label: 'Website' }, control: { name: 'website', validation: { validator: 'URL' } } },
        }),
      },
      {
        componentName: 'SysDateComponent',
        customLabel: { en: 'Birthday', uk: 'День народження' },
        keywords: { en: ['date of birth', 'anniversary'], uk: ['дата', 'річниця'] },
        customIcon: drawing('<path d="M4 20v-7a2 2 0 0 1 2-2h12a2 2 0 0 1 2 2v7zM4 15.5h16M12 11V7.5M12 4h0"/>'),
        modelOverrides: translated({
          props: { content: { label: 'Birthday' }, control: { name: 'birthday', withoutYear: true } },
        }),
      },
      { componentName: 'SysAddressComponent' },
      { componentName: 'SysConsentComponent' },
      { componentName: 'SysDataConsentComponent' },
    ],
  },
  {
    label: { en: 'Questions', uk: 'Запитання' },
    components: [
      { componentName: 'SysInputComponent' },
      { componentName: 'SysTextAreaComponent' },
      { componentName: 'SysRichTextComponent' },
      {
        componentName: 'SysInputComponent',
        customLabel: { en: 'Number', uk: 'Число' },
        keywords: { en: ['quantity', 'amount', 'age'], uk: ['кількість', 'сума', 'вік'] },
        customIcon: drawing('<path d="M10 4 8 20M16 4l-2 16M4.5 9h16M3.5 15h16"/>'),
        modelOverrides: translated({
          props: { content: { label: 'Number' }, control: { name: 'number', validation: { validator: 'NUMBER' } } },
        }),
      },
      { componentName: 'SysDropdownInputComponent' },
      { componentName: 'SysRadioGroupComponent' },
      {
        componentName: 'SysRadioGroupComponent',
        customLabel: { en: 'Choice buttons', uk: 'Кнопки вибору' },
        keywords: {
          en: ['quiz', 'poll', 'tiles', 'next step'],
          uk: ['тест', 'опитування', 'плитки', 'наступний крок'],
        },
        customIcon: drawing(
          '<rect x="3" y="4" width="18" height="6.5" rx="2"/><rect x="3" y="13.5" width="18" height="6.5" rx="2"/>',
        ),
        modelOverrides: { props: { content: { layout: 'buttons' } } },
      },
      {
        componentName: 'SysRadioGroupComponent',
        customLabel: { en: 'Picture choice', uk: 'Вибір зображення' },
        keywords: {
          en: ['quiz', 'poll', 'tiles', 'next step'],
          uk: ['тест', 'опитування', 'плитки', 'наступний крок'],
        },
        customIcon: drawing(
          '<rect x="2.5" y="5" width="8" height="10" rx="2"/><rect x="13.5" y="5" width="8" height="10" rx="2"/><path d="m3 13 3-3 4 4M14 13l3-3 4 4M4 19h5M15 19h5"/>',
        ),
        modelOverrides: { props: { content: { layout: 'pictures' } } },
      },
      { componentName: 'SysCheckboxListComponent' },
      { componentName: 'SysTagsComponent' },
      { componentName: 'SysCheckboxComponent' },
      {
        componentName: 'SysCheckboxComponent',
        customLabel: { en: 'Toggle', uk: 'Вимикач' },
        keywords: { en: ['switch', 'on', 'off'], uk: ['перемикач', 'тумблер'] },
        customIcon: drawing('<rect x="2" y="6" width="20" height="12" rx="6"/><circle cx="16" cy="12" r="2.5"/>'),
        modelOverrides: { props: { content: { toggle: true }, control: { name: 'toggle' } } },
      },
      { componentName: 'SysDateComponent' },
      { componentName: 'SysCalendarComponent' },
      { componentName: 'SysDateRangeComponent' },
      { componentName: 'SysTimeComponent' },
      { componentName: 'SysRangeComponent' },
      { componentName: 'SysFeedbackComponent' },
      {
        componentName: 'SysFeedbackComponent',
        customLabel: { en: 'NPS', uk: 'NPS' },
        keywords: {
          en: ['net promoter score', 'recommend', 'survey', 'feedback'],
          uk: ['рекомендація', 'лояльність', 'опитування', 'відгук'],
        },
        customIcon: drawing('<path d="M4.5 18a9 9 0 1 1 15 0M12 14l4-5"/>'),
        modelOverrides: translated({
          props: {
            content: { label: 'How likely are you to recommend us?', lowLabel: 'Not likely', highLabel: 'Very likely' },
            control: { name: 'nps', scale: 'nps' },
          },
        }),
      },
      { componentName: 'SysMatrixComponent' },
      { componentName: 'SysFileUploadComponent' },
      { componentName: 'SysSignatureComponent' },
      { componentName: 'SysHiddenComponent' },
    ],
  },
  {
    label: { en: 'Layout', uk: 'Макет' },
    components: [
      { componentName: 'SysContainerComponent' },
      { componentName: 'SysColumnsComponent' },
      { componentName: 'SysColumnComponent' },
      { componentName: 'SysDividerComponent' },
      { componentName: 'SysSpacerComponent' },
      { componentName: 'SysTabsComponent' },
      { componentName: 'SysTabComponent' },
      { componentName: 'SysSliderComponent' },
      { componentName: 'SysSlideComponent' },
      { componentName: 'SysListComponent' },
    ],
  },
  {
    label: { en: 'Promotion', uk: 'Просування' },
    components: [
      { componentName: 'SysPromoCodeComponent' },
      { componentName: 'SysCountdownTimerComponent' },
      { componentName: 'SysVideoComponent' },
      { componentName: 'SysSocialComponent' },
    ],
  },
  {
    label: { en: 'Games', uk: 'Ігри' },
    components: [
      { componentName: 'SysWheelOfFortuneComponent' },
      { componentName: 'SysScratchCardComponent' },
      { componentName: 'SysGiftBoxComponent' },
    ],
  },
];

export default componentsPanel;
// An editor-config.ts in Claspo's shape imports the panel by this name.
export const componentsPanelConfig = componentsPanel;
