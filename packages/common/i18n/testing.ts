// A small widget and its sources, for this folder's tests.
import type { NodeProps, Widget } from '../document/types';
import type { TranslationSources } from './TextLookup';
import { errorPath } from './textPaths';

export const sources: TranslationSources = {
  manifests: {
    Field: {
      name: 'Field',
      props: { content: { label: 'Email' }, control: { options: { a: { id: 'a', label: 'First' } } } },
      i18nPropPaths: ['content,label', 'content,placeholder', 'control,options,[id],label'],
      i18n: {
        en: { [errorPath('TAKEN')]: 'Already taken' },
        ua: { 'content,label': 'Пошта', 'control,options,a,label': 'Перший', [errorPath('TAKEN')]: 'Вже зайнято' },
      },
    },
  },
  catalogs: {
    en: {
      REQUIRED: 'Required',
      INVALID: 'Invalid',
      PATTERN: 'Wrong format',
      MIN_LENGTH: { one: '{count} letter', other: '{count} letters' },
    },
    de: {
      REQUIRED: 'Pflichtfeld',
      PATTERN: 'Falsches Format',
      MIN_LENGTH: { one: 'Ein Buchstabe', other: '{count} Buchstaben' },
    },
    uk: { REQUIRED: 'Обов’язково' },
  },
};

/** Its one field has the id `f`. */
export const widgetWith = (props: NodeProps = {}, rest: Partial<Widget> = {}, shared = {}): Widget => ({
  name: 'Test',
  layout: 'BUILT_IN',
  language: 'en',
  document: { shared, views: [{ id: 'view', name: 'Box', children: [{ id: 'f', name: 'Field', props }] }] },
  ...rest,
});
