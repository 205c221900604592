/** @type {import('@claspo/common/build/types').ProjectConfig} */
module.exports = {
  // The built-ins to offer. Folders in components/ are found by themselves, listed or not.
  useComponents: [
    'SysButtonComponent',
    'SysCalendarComponent',
    'SysCheckboxComponent',
    'SysCheckboxListComponent',
    'SysColumnComponent',
    'SysColumnsComponent',
    'SysConsentComponent',
    'SysContainerComponent',
    'SysCountdownTimerComponent',
    'SysDataConsentComponent',
    'SysDateComponent',
    'SysDividerComponent',
    'SysDropdownInputComponent',
    'SysFeedbackComponent',
    'SysFileUploadComponent',
    'SysGiftBoxComponent',
    'SysHiddenComponent',
    'SysImageComponent',
    'SysInputComponent',
    'SysListComponent',
    'SysPhoneInputComponent',
    'SysPromoCodeComponent',
    'SysRadioGroupComponent',
    'SysRangeComponent',
    'SysScratchCardComponent',
    'SysSlideComponent',
    'SysSliderComponent',
    'SysSocialComponent',
    'SysSpacerComponent',
    'SysTabComponent',
    'SysTabsComponent',
    'SysTextAreaComponent',
    'SysTextComponent',
    'SysVideoComponent',
    'SysWheelOfFortuneComponent',
  ],

  // Named checks that any field can switch on. They run in the browser and again on the server.
  validators: {},

  // Named conditions that any node can depend on: (values) => boolean.
  conditions: {},
};
