import { box, storeWith, text } from '../testing/editing';
import { displayOf } from './displayConditions';

const store = storeWith([box('view', [text('it')])]);
store.setResources({
  displayConditions: {
    greets: ({ component }) => component.getProps().content.text === 'Hello',
    meddles: ({ component }) => delete component.getProps().content.text && false,
    throws: ({ component }) => component.getProps().styles.length,
  },
});
const display = (displayCondition: unknown) => displayOf(store.state, 'it', { displayCondition });

test('a condition reads a copy of the props, with the manifest’s defaults', () => {
  expect([display('meddles'), display('greets')]).toEqual([{ isShown: false }, { isShown: true }]);
});

test('one that throws shows its control, and says why', () => {
  expect(display('throws')).toEqual({ isShown: true, failure: expect.stringMatching(/“throws” failed: .*length/) });
});

test.each(['globalThis.hasRun = true', 'constructor'])('the text “%s” is not of the build, and never runs', (body) => {
  expect(display(body).failure).toContain('It is in no manifest of this build');
  expect(globalThis.hasRun).toBeUndefined();
});
