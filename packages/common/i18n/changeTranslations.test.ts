import { produce } from 'immer';
import {
  copyTranslations,
  dropTranslations,
  pickTranslations,
  removeLanguage,
  reorderTranslations,
  setTranslation,
} from './changeTranslations';
import { sources, widgetWith } from './testing';
import { WidgetTexts } from './WidgetTexts';

const translate = (widget, text: string, language = 'de') =>
  produce(widget, (draft) =>
    setTranslation(draft, { nodeId: 'f', path: ['content', 'label'], language, text }, sources.manifests),
  );
const german = translate(widgetWith(), 'E-Mail');

function labelIn(widget, language: string) {
  const texts = new WidgetTexts(widget, sources);
  return texts.cell(
    texts.rows().find(({ key }) => key === 'f:content,label')!,
    language,
  );
}

test('a translation is outdated by a change of its source, until it is set again', () => {
  expect(labelIn(german, 'de')).toEqual({ status: 'translated', text: 'E-Mail' });
  const changed = { ...german, document: widgetWith({ content: { label: 'Work email' } }).document };
  expect(labelIn(changed, 'de')).toEqual({ status: 'outdated', text: 'E-Mail', madeFrom: 'Email' });
  expect(labelIn(translate(changed, 'E-Mail'), 'de').status).toBe('translated');
});

test('a text without a translation is inherited or missing', () => {
  expect(labelIn(german, 'uk')).toEqual({ status: 'inherited', text: 'Пошта' });
  expect(labelIn(german, 'de-AT')).toEqual({ status: 'inherited', text: 'E-Mail' });
  expect(labelIn(german, 'fr')).toEqual({ status: 'missing', text: '' });
});

test('an empty text removes the translation and keeps the language, however it is spelt', () => {
  const { translations, translationSources } = translate(german, '', 'DE');
  expect([translations, translationSources]).toEqual([{ de: {} }, { de: {} }]);
  expect(produce(german, (draft) => removeLanguage(draft, 'DE')).translationSources).toEqual({});
});

test("the widget's own language takes no translation", () => {
  expect(() => translate(german, 'x', 'EN')).toThrow('own language');
});

test('translations follow a copy, also into another widget, and go with a deleted container', () => {
  const view = german.document.views[0];
  const newIds = new Map([['f', 'copy']]);
  const copied = produce(german, (draft) => copyTranslations(draft, newIds));
  expect(copied.translationSources.de.copy).toEqual({ 'content,label': 'Email' });
  const dropped = produce(copied, (draft) => dropTranslations(draft, view));
  expect(dropped.translations).toEqual({ de: { copy: { 'content,label': 'E-Mail' } } });

  const other = widgetWith({}, { translations: { de: {}, fr: {} } });
  copyTranslations(other, newIds, pickTranslations(german, view));
  expect(other.translations).toEqual({ de: { copy: { 'content,label': 'E-Mail' } }, fr: {} });
});

test("translations follow a list's items", () => {
  const f = {
    'content,items,0,title': 'A',
    'content,items,1,title': 'B',
    'content,items,2,title': 'C',
    'content,label': 'L',
  };
  const widget = widgetWith({}, { translations: { de: { f } } });
  reorderTranslations(widget, 'f', 'content,items', [2, -1, 0]);
  expect(widget.translations!.de!.f).toEqual({
    'content,items,0,title': 'C',
    'content,items,2,title': 'A',
    'content,label': 'L',
  });
});
