import fc from 'fast-check';
import { expect, test } from '../support/fixtures';
import { field, formOf, options, view } from '../support/widgets';

const TYPED = [
  '',
  '',
  '5',
  ' 12 ',
  '17,25',
  '2.400',
  '17,2,5',
  'Ada',
  'O’Neil',
  'ada@Example.com',
  'example.com',
  '1.3.2031',
  '2031-03-01',
  'a',
];
const maybe = (...values) => fc.constantFrom(undefined, undefined, ...values);

const question = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      component: fc.constant('SysInputComponent'),
      rules: fc.constantFrom(
        {},
        {},
        { validator: 'NUMBER', min: 6 },
        { validator: 'INTEGER' },
        { validator: 'EMAIL' },
        { validator: 'SYS_NAME' },
        { validator: 'URL' },
        { validator: 'DATE' },
        { maxLength: 5 },
        { pattern: '^\\d' },
      ),
      answer: fc.constantFrom(...TYPED),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      component: fc.constant('SysDropdownInputComponent'),
      answer: fc.constantFrom('', 'a', '5'),
    }),
  },
  { weight: 1, arbitrary: fc.record({ component: fc.constant('SysConsentComponent'), answer: fc.boolean() }) },
);
const comparison = fc.tuple(
  fc.nat(),
  fc.constantFrom(
    ['==', 'a'],
    ['!=', 5],
    ['>', 6],
    ['==', true],
    ['in', ['a', 5]],
    ['^', 'A'],
    ['empty'],
    ['not_empty'],
  ),
);
const item = fc.record({
  question,
  required: maybe(true),
  when: fc.array(comparison, { maxLength: 2 }),
  either: fc.boolean(),
  wrapped: fc.boolean(),
});
const forms = fc.record({
  items: fc.array(item, { minLength: 2, maxLength: 5 }),
  language: fc.constantFrom('en', 'de', 'fr'),
  reversed: fc.boolean(),
});

/** A field depends only on those before it, so there is no cycle; reversing makes them depend on later ones. */
function toNode({ question: { component, rules }, required, when, either, wrapped }, index) {
  const comparisons = index ? when.map(([target, rest]) => [`f${target % index}`, ...rest]) : [];
  const conditions = either && comparisons.length ? [{ or: comparisons }] : comparisons;
  const control = component === 'SysDropdownInputComponent' ? { options: options('a', '5') } : {};
  const asked = field(`f${index}`, { ...rules, required }, { component, control, ...(!wrapped && { conditions }) });
  return wrapped ? view([asked], { conditions }) : asked;
}

test('browser and server agree on random forms and answers', async ({ app, page, show }) => {
  test.slow();
  const seen = { accepted: 0, refused: 0, withheld: 0 };

  const agree = fc.asyncProperty(forms, async ({ items, language, reversed }) => {
    const nodes = items.map(toNode);
    const id = await show(formOf(reversed ? nodes.reverse() : nodes, { language }));
    const answers = Object.fromEntries(items.map(({ question }, index) => [`f${index}`, question.answer]));
    await page.getByRole('button', { name: 'Send' }).waitFor();
    // Hidden fields are answered too, as they are when a visitor changes their mind.
    await page.locator('#field').evaluateAll((fields, values) => {
      for (const native of fields) {
        native[native.type === 'checkbox' ? 'checked' : 'value'] = values[native.name];
        native.dispatchEvent(new Event('change', { bubbles: true }));
      }
    }, answers);
    await page.getByRole('button', { name: 'Send' }).click();
    await page.locator('[aria-invalid]').or(page.getByText('Thank you')).filter({ visible: true }).first().waitFor();
    const shown = await page
      .locator('[aria-invalid]:visible')
      .evaluateAll((fields) =>
        fields.map((native) => [native.name, native.getRootNode().getElementById('error').textContent]),
      );

    const body = JSON.stringify({ submissionId: crypto.randomUUID(), language, data: answers });
    const response = await fetch(`${app.url}/api/public/widgets/${id}/submissions`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    expect([response.status, (await response.json()).messages ?? {}]).toEqual([
      shown.length ? 422 : 201,
      Object.fromEntries(shown),
    ]);
    seen[shown.length ? 'refused' : 'accepted']++;
    if (shown.length) return;
    const [one, other] = await app.leads(id);
    expect(one).toEqual(other);
    if (Object.keys(one).length < items.length) seen.withheld++;
  });

  await fc.assert(agree, { seed: 3, numRuns: 40, endOnFailure: true });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(3);
});
