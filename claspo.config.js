/** @type {import('@claspo/common/build/types').ProjectConfig} */
module.exports = {
  // Named checks that any field can switch on. They run in the browser and again on the server.
  validators: {},

  // Named conditions that any node can depend on: (values) => boolean.
  conditions: {},
};
