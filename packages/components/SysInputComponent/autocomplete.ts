/** Autofill's token, by the field names that mean it. */
const TOKENS = {
  'given-name': /^(first|given)name$/,
  'family-name': /^(last|family|sur)name$/,
  name: /^(full)?name$/,
  email: /email$/,
  tel: /phone$/,
  organization: /^company(name)?$/,
  'street-address': /^(street|address)$/,
  'address-level2': /^city$/,
  'postal-code': /^(zip|post(al)?)(code)?$/,
};

export const autocompleteFor = (name = ''): string | undefined =>
  Object.entries(TOKENS).find(([, names]) => names.test(name.toLowerCase().replace(/[ _-]/g, '')))?.[0];
