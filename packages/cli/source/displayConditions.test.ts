import { compileCondition, displayConditionsModule } from './displayConditions';

const manifestWith = (...bodies: string[]) => ({
  name: 'A',
  props: { content: { displayCondition: 'return "data"' } },
  propertyPaneModel: {
    content: [
      { type: 'CONTROL', name: 'TEXT_PARAMS', params: bodies.map((displayCondition) => ({ displayCondition })) },
    ],
  },
});
const load = (code: string) => new Function(code.replace('export default', 'return'))();

test('compiles bodies and lone expressions, and leaves the props alone', () => {
  const bodies = ['const { on } = sdk; return on // a comment', 'sdk.on;'];
  const conditions = load(displayConditionsModule([manifestWith(...bodies)]));
  expect(Object.keys(conditions)).toEqual(bodies);
  expect(bodies.map((body) => conditions[body]({ on: 7 }))).toEqual([7, 7]);
  expect(displayConditionsModule([manifestWith()])).toBeUndefined();
});

test.each(['return (', '}, other: function () {', 'let sdk', 'with (sdk) return on'])(
  '“%s” fails alone, with the reason',
  (body) => {
    expect(() => compileCondition(body)).toThrow(SyntaxError);
    const conditions = load(displayConditionsModule([manifestWith(body, 'return 1')]));
    expect(conditions[body]).toThrow(/\(\d+:\d+\)/);
    expect(conditions['return 1']()).toBe(1);
  },
);
