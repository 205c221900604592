import { produce } from 'immer';
import { sources, widgetWith } from '../testing';
import { errorPath } from '../textPaths';
import { WidgetTexts } from '../WidgetTexts';
import { readSheet } from './readSheet';
import { applyImport, exportWidgetSheet, planImport } from './widgetSheet';

const textsOf = (widget) => new WidgetTexts(widget, sources);
const plan = (widget, text: string) => planImport(textsOf(widget), readSheet(Buffer.from(text)));
const imported = (widget, text: string) => produce(widget, (draft) => applyImport(draft, plan(widget, text)));

const AWKWARD = ' = Zeile 1,\n"Zeile" 2; ';
const german = widgetWith({}, { translations: { de: { f: { 'content,label': AWKWARD } } } });

test('the sheet has the texts, with what is inherited, and only the messages that need work', () => {
  expect(exportWidgetSheet(textsOf(widgetWith({}, { translations: { uk: {} } }))).split('\r\n')).toEqual([
    '\ufeffkey,en,uk',
    '"f:content,label",Email,Пошта',
    '"f:control,options,a,label",First,Перший',
    `"f:${errorPath('TAKEN')}",Already taken,Вже зайнято`,
    '"shared:messages,INVALID",Invalid,',
    '"shared:messages,PATTERN",Wrong format,',
    '"shared:messages,MIN_LENGTH",{count} letters,',
    '',
  ]);
});

test('a line break, a comma and quotes make an exact round trip', () => {
  const sheet = exportWidgetSheet(textsOf(german));
  expect(plan(german, sheet)).toEqual({ changes: [], addedLanguages: [], warnings: [] });
  expect(imported(widgetWith(), sheet).translations).toEqual(german.translations);
});

test('empty cells and absent languages change nothing; a field may get its own message', () => {
  const sheet = `key;fr;de;it\nf:content,label;Courriel;;\nf:${errorPath('REQUIRED')};Requis`;
  expect(imported(german, sheet).translations).toEqual({
    ...german.translations,
    fr: { f: { 'content,label': 'Courriel', [errorPath('REQUIRED')]: 'Requis' } },
  });
});

test('a sheet made from an older source leaves the document alone and its translation outdated', () => {
  const sheet = 'key;en;de\nf:content,label;Old;Alt';
  expect(plan(german, sheet).warnings).toMatchObject([{ row: 2, message: expect.stringContaining('differs') }]);
  const after = imported(german, sheet);
  expect(after.document).toBe(german.document);
  expect(textsOf(after).cell(textsOf(after).rows()[0]!, 'de')).toEqual({
    status: 'outdated',
    text: 'Alt',
    madeFrom: 'Old',
  });
});

test('every problem is reported by its row', () => {
  const rows = [
    'key;de',
    'f:content,lable;x',
    'shared:messages,MIN_LENGTH;{Anzahl} Zeichen',
    ';x',
    'f:content,label;a',
    'f:content,label;b',
    'f:control,name;x',
    `f:${errorPath('REQUIERD')};x`,
  ];
  expect(() => plan(german, rows.join('\n'))).toThrow(
    [
      'Row 2: Unknown key “f:content,lable”. Did you mean “f:content,label”?',
      'Row 3: The de text has lost the placeholder {count}.',
      'Row 3: The de text has the placeholder {Anzahl}, which its source lacks.',
      'Row 4: This row has texts but no key.',
      'Row 6: Row 5 has the same key and another de text.',
      'Row 7: Unknown key “f:control,name”.',
      'Row 8: Unknown key',
    ].join('\n'),
  );
});

test('a stray quotation mark cannot swallow the next row', () => {
  expect(() => plan(german, 'key;de\nf:content,label;"Offen\nf:content,placeholder;5"\n')).toThrow(
    'Row 2: A quotation mark',
  );
});

test('an answer shown in a text must stay, and its fallback may be translated', () => {
  const widget = widgetWith({ content: { label: 'Hi {{first_name|friend}}' } });
  expect(plan(widget, 'key;de\nf:content,label;Hallo {{ first_name|du }}').changes).toHaveLength(1);
  expect(() => plan(widget, 'key;de\nf:content,label;Hallo {{Vorname|du}}')).toThrow(
    'lost the placeholder {{first_name}}',
  );
});
