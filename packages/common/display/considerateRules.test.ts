import { considerateRules, rulesForNewLayout } from './considerateRules';

test('a widget that leaves the page for an overlay waits, and stops after a sign-up', () => {
  expect(rulesForNewLayout(undefined, 'BUILT_IN', 'DETACHED')).toMatchObject({
    triggers: [{ type: 'delay' }],
    frequency: { show: 'days', stopAfterSubmit: true },
  });
});

test('rules that nobody edited do not follow a widget back into the page', () => {
  expect(rulesForNewLayout(considerateRules('DETACHED'), 'DETACHED', 'BUILT_IN')).toEqual({});
});

test('rules that the marketer chose stay', () => {
  const chosen = { triggers: [{ type: 'exitIntent' }], frequency: { show: 'always' } };
  expect(rulesForNewLayout(chosen, 'BUILT_IN', 'FLOATING_BOX')).toEqual(chosen);
  expect(rulesForNewLayout({}, 'DETACHED', 'FLOATING_BOX')).toEqual({});
});
