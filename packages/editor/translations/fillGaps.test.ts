import { setTranslation } from '@claspo/common/i18n/changeTranslations';
import { sources, widgetWith } from '@claspo/common/i18n/testing';
import { Store } from '../state/Store';
import { fillGaps } from './fillGaps';
import { TranslationsTable } from './TranslationsTable';

const storeWith = (translate) =>
  new Store(
    { translate },
    widgetWith({ content: { placeholder: 'Hi {name}' } }, { translations: { de: {} } }),
    sources,
  );
const fill = (store) => fillGaps(store, 'de', new AbortController().signal);

test('asks for the missing texts only, drops what lost a placeholder, and is one undo step', async () => {
  const translate = jest.fn(async ({ texts }) => texts.map((text) => `de ${text.replace('{name}', 'du')}`));
  const store = storeWith(translate);
  expect(await fill(store)).toBe(4);
  expect(translate.mock.calls[0][0]).toMatchObject({
    from: 'en',
    to: 'de',
    texts: ['Email', 'Hi {name}', 'First', 'Already taken', 'Invalid'],
  });
  expect(store.state.widget.translations.de.f['content,label']).toBe('de Email');
  expect(store.state.widget.translations.de.f['content,placeholder']).toBeUndefined();
  store.undo();
  expect(store.state.widget.translations).toEqual({ de: {} });
});

test('keeps what was typed while it waited', async () => {
  const change = { nodeId: 'f', path: 'content,label', language: 'de', text: 'Getippt' };
  const store = storeWith(async ({ texts }) => {
    store.run({ name: 'type', apply: (draft, manifests) => setTranslation(draft, change, manifests) });
    return texts;
  });
  await fill(store);
  expect(store.state.widget.translations.de.f['content,label']).toBe('Getippt');
});

test('refuses an answer of another length', async () => {
  const store = storeWith(async () => ['one']);
  await expect(fill(store)).rejects.toThrow('one text for each');
  expect(store.state.widget.translations).toEqual({ de: {} });
});

test('the table offers it for a language with gaps', async () => {
  const store = storeWith(async ({ texts }) => texts);
  const table = document.body.appendChild(Object.assign(new TranslationsTable(), { store }));
  await table.updateComplete;
  table.shadowRoot.querySelector('[aria-label="Fill the gaps: German"]').click();
  await new Promise((resolve) => setTimeout(resolve));
  expect(table.shadowRoot.querySelector('.counts').textContent).toContain('Complete');
});
