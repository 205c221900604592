import { getAtPath } from '@claspo/common/document/propPath';
import { box, input, nodeIn, resolvedIn, storeWith, text } from '../testing/editing';
import { setProp } from './setProp';

const COLOUR = 'adaptiveStyles,desktop,[element=text],styleAttributes,color';
const MOBILE_COLOUR = COLOUR.replace('desktop', 'mobile');
const start = (...nodes) => storeWith([box('view', nodes)], { translations: { de: {} } });

test('stores only what differs, in a node that had no props', () => {
  const store = start(text('a'));
  store.run(setProp('a', COLOUR, 'blue'));
  expect(nodeIn(store, 'a').props).toEqual({
    adaptiveStyles: { desktop: [{ element: 'text', styleAttributes: { color: 'blue' } }] },
  });
  expect(getAtPath(resolvedIn(store, 'a'), COLOUR.replace('color', 'fontSize'))).toBe('16px');
});

test('an index into a style list counts as in the resolved list', () => {
  const store = start(text('a'));
  store.run(setProp('a', 'adaptiveStyles,desktop,1,styleAttributes,color', 'blue'));
  expect(getAtPath(resolvedIn(store, 'a'), COLOUR)).toBe('blue');
});

test('options and lists keep their other items, and a removed one stays removed', () => {
  const store = start(input('a'), text('b'));
  store.run(setProp('a', 'control,options,a,label', 'First'));
  expect(resolvedIn(store, 'a').control.options).toEqual({
    a: { id: 'a', label: 'First' },
    b: { id: 'b', label: 'B' },
  });
  store.run(setProp('a', 'control,options,b', undefined));
  expect(Object.keys(resolvedIn(store, 'a').control.options)).toEqual(['a']);
  store.run(setProp('b', 'content,tags,1', 'c'));
  expect(resolvedIn(store, 'b').content.tags).toEqual(['a', 'c']);
});

test('a default does not show through where the value has nothing', () => {
  const store = start(text('a'), text('b'));
  store.run(setProp('a', COLOUR, undefined));
  expect(getAtPath(resolvedIn(store, 'a'), COLOUR)).toBeNull();
  store.run(setProp('b', 'content', { text: 'Hi' }));
  expect(resolvedIn(store, 'b').content).toEqual({ text: 'Hi', tags: null });
});

test('mobile follows desktop in all that was not changed on mobile', () => {
  const store = start(text('a'));
  store.run(setProp('a', COLOUR, 'blue'));
  store.run(setProp('a', MOBILE_COLOUR, 'blue'));
  expect(resolvedIn(store, 'a').adaptiveStyles.mobile).toBeUndefined();

  store.run(setProp('a', 'adaptiveStyles,mobile,[element=host],styleAttributes,width', '50%'));
  store.run(setProp('a', COLOUR, 'green'));
  expect(resolvedIn(store, 'a').adaptiveStyles.mobile).toEqual([
    { element: 'text', styleAttributes: { color: 'green', fontSize: '16px' } },
    { element: 'host', styleAttributes: { width: '50%' } },
  ]);
  expect(nodeIn(store, 'a').props.mobileStyles).toEqual([{ element: 'host', styleAttributes: { width: '50%' } }]);
});

test('in another language only translations change', () => {
  const store = start(text('a'));
  const { document } = store.state.widget;
  store.run(setProp('a', ['content', 'text'], 'Hallo', 'de'));
  store.run(setProp('a', 'content,size', 5, 'de'));
  expect(store.state.widget.document).toBe(document);
  expect(store.state.widget.translations).toEqual({ de: { a: { 'content,text': 'Hallo' } } });
});

test('the same value, a locked node and an unknown node enter no history', () => {
  const store = start(text('a'), { ...text('b'), builder: { edit: false } });
  store.run(setProp('a', 'content,text', 'Hello'));
  store.run(setProp('b', 'content,text', 'Changed'));
  store.run(setProp('nobody', 'content,text', 'Changed'));
  expect(store.history.canUndo).toBe(false);
});

describe('renaming a field', () => {
  const conditionsOf = (store, id) => nodeIn(store, id).props.conditions;

  test('rewrites the conditions on it, and no others', () => {
    const conditions = [['plan', 'team'], { or: [['plan', '!=', 'plan'], ['planet', 'mars'], 'isWeekend'] }];
    const store = start(input('plan'), input('planet'), input('seats', { conditions }));
    store.run(setProp('plan', 'control,name', 'tier'));
    expect(conditionsOf(store, 'seats')).toEqual([
      ['tier', 'team'],
      { or: [['tier', '!=', 'plan'], ['planet', 'mars'], 'isWeekend'] },
    ]);
  });

  test('follows into lists', () => {
    const conditions = [
      ['rows.*.age', 1],
      ['rows.0.age', 2],
      ['age', 3],
    ];
    const store = start(box('list', [input('age'), text('note', { conditions })], 'List'));
    store.run(setProp('age', 'control,name', 'years'));
    store.run(setProp('list', 'control,name', 'guests'));
    expect(conditionsOf(store, 'note')).toEqual([
      ['guests.*.years', 1],
      ['guests.0.years', 2],
      ['age', 3],
    ]);
  });

  test('rewrites merge tags, in translations too, which stay up to date', () => {
    const store = start(input('name'), text('thanks', { content: { text: '{{ name |friend}}, {{names}} {name}' } }));
    store.run(setProp('thanks', 'content,text', 'Danke, {{name}}', 'de'));
    store.run(setProp('name', 'control,name', 'first'));
    const { translations, translationSources } = store.state.widget;
    expect(nodeIn(store, 'thanks').props.content.text).toBe('{{first|friend}}, {{names}} {name}');
    expect(translations.de.thanks['content,text']).toBe('Danke, {{first}}');
    expect(translationSources.de.thanks['content,text']).toBe('{{first|friend}}, {{names}} {name}');
  });

  test('leaves conditions alone while another field has the old name', () => {
    const store = start(
      input('plan'),
      input('twin', { control: { name: 'plan' } }),
      text('note', { conditions: [['plan', 'team']] }),
    );
    store.run(setProp('twin', 'control,name', 'other'));
    expect(conditionsOf(store, 'note')).toEqual([['plan', 'team']]);
  });
});

test('the default and the conditions follow an option’s value, unless another option has it', () => {
  const conditions = [['plan', 'a'], { or: [['plan', 'in', ['a', 'b']]] }, ['other', 'a']];
  const store = start(input('plan', { control: { name: 'plan', defaultValue: 'a' } }), text('note', { conditions }));
  const followed = [['plan', '==', 'empty'], { or: [['plan', 'in', ['empty', 'b']]] }, ['other', 'a']];
  for (const value of ['empty', 'b']) {
    store.run(setProp('plan', 'control,options,a,exportId', value));
    expect(nodeIn(store, 'plan').props.control.defaultValue).toBe('empty');
    expect(nodeIn(store, 'note').props.conditions).toEqual(followed);
  }
});
