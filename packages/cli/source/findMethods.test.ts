import { dropUnusedMethods } from '../../server/bundling/dropUnusedMethods';
import { findMethods } from './findMethods';

const code = `()=>class{connectedCallback(){this.draw()}draw(){}wanted(){}
  unused(){this.onlyForUnused();return class{inner(){}}}onlyForUnused(){}get size(){}}`;

const membersBeside = (otherCode: string) => {
  const kept = dropUnusedMethods({ code, files: [], methods: findMethods(code) }, otherCode);
  return Object.getOwnPropertyNames(new Function(`return ${kept}`)()().prototype).slice(1);
};

test('a release keeps the methods that its code can reach, and no others', () => {
  expect(membersBeside('a.wanted(),b.unusedToo()')).toEqual(['connectedCallback', 'draw', 'wanted', 'size']);
  expect(membersBeside('a.unused()')).toEqual(['connectedCallback', 'draw', 'unused', 'onlyForUnused', 'size']);
});
