import { editorLanguage, labelOf, loadEditorLanguage, t } from './t';

const leads = (count: number) => t('{count} lead|{count} leads', { count });

test('English needs no table, and has two plural forms', async () => {
  await loadEditorLanguage('sv');
  expect([editorLanguage(), leads(1), leads(2)]).toEqual(['en', '1 lead', '2 leads']);
});

test('Ukrainian has its own forms, and labels come from the manifest before the table', async () => {
  await loadEditorLanguage('uk-UA');
  expect([1, 3, 5].map(leads)).toEqual(['1 лід', '3 ліди', '5 лідів']);
  expect([labelOf({ en: 'Text', ua: 'Напис' }), labelOf({ en: 'Text' }), labelOf({ en: 'Mine' })]).toEqual([
    'Напис',
    'Текст',
    'Mine',
  ]);
});

test('an integrator may bring another language', async () => {
  await loadEditorLanguage('de', { de: { Views: 'Ansichten', 'Views [count]': 'Aufrufe' } });
  expect([t('Views'), t('Views', { meaning: 'count' }), t('Undo')]).toEqual(['Ansichten', 'Aufrufe', 'Undo']);
});
