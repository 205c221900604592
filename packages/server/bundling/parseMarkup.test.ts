import { mergeAnswers } from '@claspo/common/markup/mergeAnswers';
import fc from 'fast-check';
import { markupProblems } from './findMarkup';
import { parseMarkup } from './parseMarkup';
import { planMarkup } from './planMarkup';

const elementsOf = (tree) => tree.flatMap((node) => (typeof node === 'string' ? [] : [node, ...elementsOf(node[2])]));
const depthOf = (tree) => Math.max(0, ...tree.map((node) => (typeof node === 'string' ? 0 : 1 + depthOf(node[2]))));

test('nothing in a stored text can run, whatever is merged into it', () => {
  const tags =
    'a a a a a a a a b p td table script style svg math img iframe object form base link meta template x-y'.split(' ');
  const names =
    'href href href href href href HREF xlink:href src srcdoc action onclick onerror is id name title'.split(' ');
  const addresses = ['javascript:x', ' java\tscript:x', 'java&#9;script&colon;x', '\x01JAVASCRIPT:x', 'data:,x'];
  const values = [...addresses, '/ok', '{{a}}', '{{a}}script:x', '{{none|javascript:x}}', 'java{{none}}script:x'];
  const attribute = fc.tuple(fc.constantFrom(...names), fc.constantFrom(...values)).map(([n, v]) => ` ${n}="${v}"`);
  const piece = fc.oneof(
    fc.tuple(fc.constantFrom(...tags), fc.array(attribute, { maxLength: 3 })).map(([t, a]) => `<${t}${a.join('')}>`),
    fc.constantFrom(...tags).map((tag) => `</${tag}>`),
    fc.constantFrom('<!--', '-->', '<![CDATA[', '"', '<', '{{', '}}', '{{a}}'),
    fc.string({ maxLength: 5 }),
  );
  const answer = fc.constantFrom(...addresses, 'java', '"><script>x</script>', '\ud800');
  let links = 0;
  const isInert = (pieces, typed) => {
    const { tree } = parseMarkup(pieces.join(''));
    const merged = mergeAnswers(tree, (name) => (name === 'a' ? typed : ''));
    for (const [tag, { href, ...others }] of elementsOf([...tree, ...merged])) {
      expect(tag).not.toMatch(/^(script|style|svg|math|img|iframe|object|form|base|link|meta|template)$|\W/);
      for (const name of Object.keys(others)) expect(['title', 'translate']).toContain(name);
      if (href === undefined) continue;
      links++;
      expect([tag, new URL(href, 'https://shop.example').protocol]).toEqual(['a', 'https:']);
    }
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 12, size: 'max' }), answer, isInert), { seed: 15, numRuns: 3000 });
  expect(links).toBeGreaterThan(100);
});

test('deep markup is flattened, and keeps its words', () => {
  const { tree } = parseMarkup(`${'<span>'.repeat(400)}word`);
  expect([depthOf(tree), elementsOf(tree).at(-1)[2]]).toEqual([64, ['word']]);
});

const numbered = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('');
const problemsOf = (texts, { builtIn = true, translations = {} } = {}) => {
  const views = texts.map((text, index) => ({ id: `n${index}`, name: 'Text', props: { content: { text } } }));
  return markupProblems({ document: { views }, translations }, { components: { Text: { manifest: {}, builtIn } } });
};

test.each([
  ['characters', '<b>x</b>'.repeat(30_000)],
  ['deep', '<template>'.repeat(600)],
  ['attributes', `<b ${numbered(300, (index) => `a${index} `)}>`],
  ['too many tags', `<p>${numbered(400, (index) => `<b id=${index}>`)}${'<p>x'.repeat(400)}`],
  ['too many tags', `<p><a href="/${'x'.repeat(50_000)}">${'<p>x'.repeat(100)}`],
])('the limit on "%s" names the text', (cause, text) => {
  const message = expect.stringContaining(cause);
  expect(problemsOf(['<b>Fine</b>', text])).toEqual([{ nodeId: 'n1', path: 'content,text', message }]);
  expect(problemsOf(['Fine'], { translations: { de: { n0: { 'content,text': text } } } })[0].message).toMatch('"de"');
  expect(problemsOf([text], { builtIn: false })).toEqual([]);
});

test('the texts of a widget are limited together too', () => {
  const text = `<b>${'x'.repeat(190_000)}`;
  expect(problemsOf(Array(60).fill(text))).toMatchObject([{ message: expect.stringContaining('in all') }]);
});

function plan(text, { code = '', builtIn = !code, packs = [{}], defaults = {} } = {}) {
  const components = { Text: { builtIn, part: { code }, manifest: { props: defaults } } };
  return planMarkup({ components, props: [{ content: { text } }] }, packs);
}

test('only texts that need a tree get one, under the string that the component is given', () => {
  expect(plan('R&D, 1 < 2')).toMatchObject({ hasTrees: false, hasMergeTags: false, needsSanitizer: false });
  const [inRems, inPixels] = ['2rem', '32px'].map((size) => `<b style="top:${size}">A</b>`);
  const tree = [['b', { style: 'top:32px' }, ['A']]];
  expect(plan(inRems).trees).toEqual({ [inPixels]: tree });
  expect(plan(inRems, { defaults: { content: { text: inRems } } }).trees[inRems]).toEqual(tree);
  const packs = [{}, { texts: { styles: { 'content,text': '&auml; {{name}}' } } }];
  expect(plan('A', { packs })).toMatchObject({
    packTrees: [undefined, { '&auml; {{name}}': ['ä {{name}}'] }],
    hasMergeTags: true,
  });
});

test.each([
  ['<b>A</b>', 'e.content.text', false],
  ['<b>A</b>', 'this.getProps().content?.text??""', false],
  ['<b>A</b>', 'e', true],
  ['<b>A</b>', 'e.content.text.trim()', true],
  ['<b>A</b>', 'this.text', true],
  ['A', 'e', false],
  ['A', '`<b>${e.content.text}</b>`', true],
])('with the text %s, code that inserts %s waits for the sanitiser: %s', (text, html, awaitsSanitizer) => {
  const code = `({insertHtmlIntoElement:i})=>i({element:t,html:${html}})`;
  expect(plan(text, { code })).toMatchObject({ needsSanitizer: true, awaitsSanitizer });
});
