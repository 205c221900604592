import { loadEditorLanguage } from '@popsmith/ui/i18n/t';
import { componentLabel, localize } from './labels';

test.each([
  ['DOCUMENT_TEXT', 'Text'],
  ['DOCUMENT_INPUT_PLACEHOLDER', 'Placeholder'],
  ['DOCUMENT_CHECKBOX_BACKGROUND_SELECTED_TITLE', 'Ticked'],
  ['DOCUMENT_COMPONENT_FLOATING_IMAGE', 'Floating image'],
  ['DOCUMENT_DRAGGABLE_COMPONENTS_INPUTS', 'Inputs'],
  ['CITY_OPTIONS_ENDPOINT', 'City options endpoint'],
  ['IBAN', 'IBAN'],
  ['utm_source', 'utm_source'],
])('shows the label %s as “%s”', (label, words) => {
  expect(localize(label)).toBe(words);
});

test('names a component by its label, also one that is a key, or else by its name', () => {
  const manifests = { A: { name: 'A', metaDescription: { label: { en: 'DOCUMENT_TEXT' } } } };
  expect([componentLabel('A', manifests), componentLabel('SysPromoCodeComponent', {})]).toEqual(['Text', 'Promo Code']);
});

test('translates the words of a key, unless the integrator has a text for the key itself', async () => {
  await loadEditorLanguage('uk', { uk: { CITY_OPTIONS_ENDPOINT: 'Адреса міст' } });
  expect(['DOCUMENT_TEXT', 'CITY_OPTIONS_ENDPOINT'].map(localize)).toEqual(['Текст', 'Адреса міст']);
});
