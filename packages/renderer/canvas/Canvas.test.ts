import fc from 'fast-check';
import WcElement from '../sdk/WcElement';
import { Canvas } from './Canvas';

const log = [];
class Box extends WcElement {
  static define = { manifest: { name: 'Box' } };
  connectedCallback() {
    log.push(`connect ${this.getModel().id}`);
    this.observeProps((previous, { content }) => {
      if (content?.text === 'bad') throw new Error('bad');
      if (previous) log.push(`props ${this.getModel().id}`);
      this.getRootElement().textContent = content?.text ?? '';
    });
  }
}

const box = (id, text = '', children = []) => ({ id, name: 'Box', props: { content: { text } }, children });
const [shared, components] = [{}, { Box }];
const state = (children, texts?) => ({
  document: { shared, views: [{ id: 'view', name: 'Box', children }] },
  components,
  pack: { language: 'en', messages: {}, texts },
  viewIndex: 0,
});

function canvasOf(children) {
  const canvas = new Canvas(document.body, state(children));
  log.length = 0;
  return canvas;
}

test('an edit touches the node and its ancestors only', () => {
  const [a, b] = [box('a'), box('b')];
  const canvas = canvasOf([a, b]);
  canvas.update(state([a, box('b', 'new')]));
  expect([log, canvas.elementOf('b').shadowRoot.textContent]).toEqual([['props b', 'props view'], 'new']);
  canvas.update(state([a, b], { a: { 'content,text': 'neu' } }));
  expect(canvas.elementOf('a').shadowRoot.textContent).toBe('neu');
});

test.each(['bcda', 'dabc'])('a move to %s reconnects one element', (order) => {
  const nodes = Object.fromEntries([...'abcd'].map((id) => [id, box(id)]));
  canvasOf(Object.values(nodes)).update(state([...order].map((id) => nodes[id])));
  expect(log.filter((line) => line.startsWith('connect'))).toHaveLength(1);
});

test('any change of children ends in the document’s order', () => {
  const ids = fc.shuffledSubarray([...'abcdef']);
  fc.assert(
    fc.property(ids, ids, (before, after) => {
      const canvas = canvasOf(before.map((id) => box(id)));
      canvas.update(state(after.map((id) => box(id))));
      expect([...canvas.elementOf('view').children].map((child) => child.dataset.nodeId)).toEqual(after);
      canvas.destroy();
    }),
    { seed: 1 },
  );
});

test('a failing node is marked until its props are mended', () => {
  const canvas = canvasOf([box('a', 'bad'), { id: 'b', name: 'Missing' }]);
  expect(['a', 'b'].map((id) => canvas.elementOf(id).hasAttribute('data-failed'))).toEqual([true, true]);
  canvas.update(state([box('a', 'good')]));
  expect(canvas.elementOf('a').hasAttribute('data-failed')).toBe(false);
});
