import { produce } from 'immer';
import { resolveProps } from '../document/resolveProps';
import { failureMessage } from '../validation/failureMessage';
import { buildLanguagePack } from './buildLanguagePack';
import { sources, widgetWith } from './testing';
import { errorPath } from './textPaths';

/** What a visitor's code makes of the pack. */
function seen(widget, language: string, from = sources) {
  const pack = buildLanguagePack(widget, language, from);
  const props = resolveProps(widget.document.views[0].children[0], from.manifests.Field, pack.texts?.f);
  const error = (key: string, rest = {}) => failureMessage({ key, ...rest }, props.control!.validation ?? {}, pack);
  return { pack, props, label: props.content?.label, error };
}
const validating = (validation) => ({ control: { validation } });

describe('content', () => {
  test('comes from the region, then the language, then the document', () => {
    const translations = {
      de_AT: { f: { 'content,label': 'Jänner' } },
      DE: { f: { 'content,label': 'Januar', 'content,placeholder': 'Monat' } },
    };
    const widget = widgetWith({ content: { label: 'January', placeholder: 'Month' } }, { translations });
    expect(seen(widget, 'de-at').props.content).toEqual({ label: 'Jänner', placeholder: 'Monat' });
    expect(seen(widget, 'de-CH').label).toBe('Januar');
    expect(seen(widget, 'fr').label).toBe('January');
  });

  test("takes the manifest's translation only while the text is its default", () => {
    expect(seen(widgetWith(), 'uk').label).toBe('Пошта');
    expect(seen(widgetWith({ content: { label: 'Email' } }), 'uk').label).toBe('Пошта');
    expect(seen(widgetWith({ content: { label: 'Work email' } }), 'uk').label).toBe('Work email');
    expect(seen(widgetWith({ content: { label: '' } }), 'uk').label).toBe('');
    expect(seen(widgetWith({}, { translations: { uk: { f: { 'content,label': 'Своє' } } } }), 'ua').label).toBe('Своє');
  });

  test("in the widget's own language is the document's, else the manifest's", () => {
    const translations = { uk: { f: { 'content,label': 'Зайве' } } };
    expect(seen(widgetWith({ content: { label: 'Email' } }, { language: 'ua', translations }), 'uk').label).toBe(
      'Email',
    );
    expect(seen(widgetWith({}, { language: 'uk-UA' }), 'uk-UA').label).toBe('Пошта');
  });

  test('is never made for a node, option or prop that is gone or not translatable', () => {
    const f = { 'control,options,a,label': 'Weg', 'control,options,b,label': 'Zweite', 'control,name': 'name' };
    const translations = { uk: { f, gone: { 'content,label': 'Weg' } } };
    const props = {
      content: { label: 'Pick' },
      control: { name: 'pick', options: { b: { id: 'b', label: 'Second' } } },
    };
    expect(seen(widgetWith(props, { translations }), 'uk').pack.texts).toEqual({
      f: { 'control,options,b,label': 'Zweite', [errorPath('TAKEN')]: 'Вже зайнято' },
    });
  });

  test('is translatable through i18nPropertyPaneModel, lists included', () => {
    const text = { type: 'CONTROL', name: 'TEXT_INPUT', propPath: ['title'] };
    const list = { type: 'CONTROL', name: 'LIST', propPath: ['content', 'items'], params: { fields: [text] } };
    const manifests = { Field: { name: 'Field', i18nPropertyPaneModel: { content: [list] } } };
    const translations = { de: { f: { 'content,items,0,title': 'Eins', 'content,items,1,title': 'Weg' } } };
    const widget = widgetWith({ content: { items: [{ title: 'One' }] } }, { translations });
    expect(seen(widget, 'de', { ...sources, manifests }).props.content).toEqual({ items: [{ title: 'Eins' }] });
  });
});

describe('errors', () => {
  const own = validating({
    patternMessage: 'Five digits',
    validationErrors: { REQUIRED: 'Tell us', MIN_LENGTH: 'Too short', ODD: 'Odd' },
  });

  test("in the widget's own language come from the document first", () => {
    const { error } = seen(widgetWith(own, {}, { messages: { REQUIRED: 'Fill in', INVALID: 'No' } }), 'en');
    expect(['REQUIRED', 'PATTERN', 'INVALID', 'TAKEN'].map((key) => error(key))).toEqual([
      'Tell us',
      'Five digits',
      'No',
      'Already taken',
    ]);
  });

  test("in another language come from its catalog before the document's wording", () => {
    const { error } = seen(widgetWith(own, {}, { messages: { REQUIRED: 'Fill in' } }), 'de');
    expect([error('REQUIRED'), error('PATTERN'), error('ODD')]).toEqual(['Pflichtfeld', 'Falsches Format', 'Odd']);
    expect([1, 3].map((count) => error('MIN_LENGTH', { params: { count } }))).toEqual([
      'Ein Buchstabe',
      '3 Buchstaben',
    ]);
  });

  test("come from the field's translation, the widget's, the manifest, then the catalog", () => {
    const shared = { 'messages,TAKEN': 'Віджет', 'messages,REQUIRED': 'Віджет' };
    const f = { [errorPath('REQUIRED')]: 'Поле', 'control,validation,patternMessage': 'П’ять цифр' };
    const { error } = seen(widgetWith(own, { translations: { uk: { shared, f } } }), 'uk');
    expect([error('REQUIRED'), error('PATTERN'), error('TAKEN')]).toEqual(['Поле', 'П’ять цифр', 'Віджет']);
    expect(seen(widgetWith(), 'uk').error('EXISTS', { rule: 'TAKEN' })).toBe('Вже зайнято');
  });

  test("fall back to the widget's language, then English, and never to a raw key", () => {
    const { error } = seen(widgetWith({}, { language: 'de' }), 'th');
    expect([error('REQUIRED'), error('TAKEN'), error('UNHEARD_OF')]).toEqual([
      'Pflichtfeld',
      'Already taken',
      'Invalid',
    ]);
  });

  test("in a manifest's default props yield to the catalog of a widget that is not English", () => {
    const manifests = { Field: { name: 'Field', props: validating({ validationErrors: { REQUIRED: 'Needed' } }) } };
    expect(seen(widgetWith({}, { language: 'de' }), 'de', { ...sources, manifests }).error('REQUIRED')).toBe(
      'Pflichtfeld',
    );
    expect(seen(widgetWith(), 'en', { ...sources, manifests }).error('REQUIRED')).toBe('Needed');
  });
});

test('the language is a valid tag, with its direction', () => {
  const packs = ['pt_br', 'iw', 'no such tag'].map((tag) => buildLanguagePack(widgetWith(), tag, sources));
  expect(packs.map(({ language, rtl }) => [language, rtl])).toEqual([
    ['pt-BR', undefined],
    ['he', true],
    ['en', undefined],
  ]);
});

test("a launcher's label is translated", () => {
  const translations = { de: { shared: { 'display,launcherLabel': 'Hilfe' } } };
  const widget = widgetWith({}, { layout: 'LAUNCHER', display: { launcherLabel: 'Help' }, translations });
  expect(['de', 'uk'].map((tag) => buildLanguagePack(widget, tag, sources).launcherLabel)).toEqual(['Hilfe', 'Help']);
});

test('texts are worked out again only when what they depend on has changed', () => {
  const textsOf = (widget) => buildLanguagePack(widget, 'uk', sources).texts!.f!;
  const widget = widgetWith({}, { translations: { uk: {} } });
  const first = textsOf(widget);
  expect(textsOf(produce(widget, (draft) => void draft.document.views.push({ id: 'more', name: 'Field' })))).toBe(
    first,
  );
  const translated = produce(widget, (draft) => void (draft.translations!.uk!.f = { 'content,label': 'Нове' }));
  expect(textsOf(translated)['content,label']).toBe('Нове');
  const reworded = produce(translated, (draft) => void (draft.translations!.uk!.shared = { 'messages,TAKEN': 'Є' }));
  expect(textsOf(reworded)[errorPath('TAKEN')]).toBe('Є');
});
