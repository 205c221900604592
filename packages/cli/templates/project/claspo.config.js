/** @type {import('@claspo/common/build/types').ProjectConfig} */
module.exports = {
  // Every built-in is built unless you pick some here. Folders in components/ are found by themselves.
  // useComponents: ['SysContainerComponent', 'SysTextComponent', 'SysInputComponent', 'SysButtonComponent'],

  // Named checks that any field can switch on. They run in the browser and again on the server.
  validators: {},

  // Named conditions that any node can depend on: (values) => boolean.
  conditions: {},
};
