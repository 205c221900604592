import { node, text, view, widgetOf } from '../../../test/support/widgets';
import { migrateNodes } from './migrateNodes';
import { readWidget } from './readWidget';

test('keeps keys that it does not know', () => {
  const widget = { ...widgetOf([{ ...view([]), mine: 1 }]), extra: { a: 1 } };
  expect(readWidget(widget)).toEqual({ ...widget, formatVersion: 1 });
});

const nested = (depth) => view(depth > 1 ? [nested(depth - 1)] : []);
const twin = text('a');

test.each([
  [[], 'must be a JSON object'],
  [{ name: 'x' }, 'document must be an object'],
  [widgetOf([], { layout: 'POPUP' }), 'layout must be one of'],
  [widgetOf([], { language: 'English!' }), 'language must be'],
  [widgetOf([], { language: 'en-US-GB' }), 'language must be'],
  [widgetOf([], { translations: { de: { a: 'x' } } }), 'translations.de must have the shape'],
  [widgetOf([], { formatVersion: 99 }), 'upgrade Popsmith'],
  [widgetOf([view([twin, twin])]), `document.views[0].children[1].id "${twin.id}" is used twice`],
  [widgetOf([{ id: 'a', name: 'A', children: {} }]), 'children must be a list'],
  [JSON.parse('{"document":{"views":[],"shared":{"__proto__":{}}}}'), '"__proto__" is not allowed'],
  [widgetOf([nested(33)]), 'the limit is 32 levels'],
  [widgetOf([], { deep: JSON.parse('['.repeat(500) + ']'.repeat(500)) }), 'nested too deeply'],
  [widgetOf([view(Array.from({ length: 5000 }, () => text('a')))]), 'the limit is 5,000 nodes'],
  [widgetOf([text('é'.repeat(3e6))]), 'the limit is 5 MB'],
])('names what is wrong: %#', (json, message) => expect(() => readWidget(json)).toThrow(message));

test('takes a document at the limit', () => expect(readWidget(widgetOf([nested(32)])).document.views).toHaveLength(1));

test('reads a Claspo export, with its other languages', () => {
  const documentWith = (words) =>
    JSON.stringify({
      shared: {},
      views: [node('SysTextComponent', { content: { text: words, same: 'x' } }, undefined, 'a')],
    });
  const appearances = [
    { language: 'de', document: documentWith('Hallo') },
    { origin: true, language: null, document: documentWith('Hello') },
  ];
  expect(readWidget({ name: 'Hi', config: { config: { type: 'FLOATING_BAR' } }, appearances })).toMatchObject({
    name: 'Hi',
    layout: 'FLOATING_BAR',
    language: 'en',
    document: JSON.parse(documentWith('Hello')),
    translations: { de: { a: { 'content,text': 'Hallo' } } },
  });
  expect(() => readWidget({ appearances: [{ document: '{' }] })).toThrow('appearances[0].document is not valid JSON');
});

test('migrations run in version order, from the node’s version on; one that throws loses nothing', () => {
  const step = (name) => (props) => ({ steps: [...props.steps, name] });
  const migrations = {
    A: { '1.10.0': step('ten'), '1.2.0': step('two'), '1.0.0': step('old'), '2.0.0': step('future') },
  };
  const [old, broken] = [
    { ...node('A', { steps: [] }), version: '1.0.0' },
    { ...node('A', { kept: true }), version: '1.0.0' },
  ];
  const { views } = migrateNodes(
    widgetOf([view([old, broken])]),
    { A: { name: 'A', version: '1.10.0' } },
    migrations,
  ).document;
  expect(views[0].children).toEqual([{ ...old, version: '1.10.0', props: { steps: ['two', 'ten'] } }, broken]);
});
