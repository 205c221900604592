import input, { type InputProps } from '@claspo/components/SysInputComponent/SysInput.manifest';
import SysInputComponent from '@claspo/components/SysInputComponent/SysInputComponent';
import { defineManifest } from '@claspo/renderer/sdk/defineManifest';

const manifest = defineManifest<InputProps>({
  ...input,
  name: 'PostcodeComponent',
  metaDescription: { label: { en: 'Postcode', uk: 'Поштовий індекс' } },
  props: {
    content: { label: 'Postcode' },
    control: { name: 'postcode', autocomplete: 'postal-code', validation: { required: true, pattern: '^\\d{5}$' } },
  },
  i18n: {
    en: { 'control,validation,validationErrors,PATTERN': 'A postcode has five digits' },
    uk: { 'content,label': 'Поштовий індекс', 'control,validation,validationErrors,PATTERN': 'Індекс має п’ять цифр' },
  },
});

export default class PostcodeComponent extends SysInputComponent {
  static override define = { name: 'my-postcode', model: manifest.name, manifest };
  override manifest = manifest;
}
