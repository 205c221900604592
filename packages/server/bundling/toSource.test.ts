import fc from 'fast-check';
import { toSource } from './toSource';

const evaluate = (value: unknown) => JSON.stringify(new Function(`return ${toSource(value)}`)());

test('any JSON comes back as it went in', () => {
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => evaluate(value) === JSON.stringify(value)),
    { seed: 7, numRuns: 300 },
  );
});

test('keys and texts that look like code stay data', () => {
  const json = '{"__proto__":{"a":1},"a:fail(),b":"\\"+fail()+\\"","text":"${fail()}\\n"}';
  expect(evaluate(JSON.parse(json))).toBe(json);
});
