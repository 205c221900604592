import { field, formOf, options } from '../support/widgets';

export const SIGN_UP = formOf([
  field('first_name', { required: true }),
  field('email', { required: true, validator: 'EMAIL' }),
  field('country', {}, { component: 'SysDropdownInputComponent', control: { options: options('canada', 'japan') } }),
  field('consent', { required: true }, { component: 'SysConsentComponent' }),
]);

export const answers = (name: string) => ({
  first_name: 'Ana',
  email: `${name}@example.com`,
  country: 'japan',
  consent: true,
});
