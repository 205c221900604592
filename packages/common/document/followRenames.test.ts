import { currentName, followRenames } from './followRenames';

const manifests = {
  Banner: {
    name: 'Banner',
    formerNames: ['Notice', 'Box'],
    props: { content: { heading: 'Hi' } },
    formerProps: {
      'content,heading': ['content,title', 'caption'],
      'content,slides': 'content,items',
      'content,slides,[id],text': 'content,slides,[id],label',
    },
  },
  Box: { name: 'Box' },
};

function followed(props, texts = {}, all = manifests) {
  const widget = {
    document: { views: [{ id: 'view', name: 'Box', children: [{ id: 'a', name: 'Notice', props }] }] },
    translations: { de: { a: { ...texts } } },
    translationSources: { de: { a: { ...texts } } },
  };
  followRenames(widget, all);
  expect(widget.translationSources).toEqual(widget.translations);
  return { ...widget.document.views[0].children[0], texts: widget.translations.de.a };
}

test('a former name leads to its component, unless a built one has it', () => {
  expect(['Notice', 'Box', 'Gone'].map((name) => currentName(name, manifests))).toEqual(['Banner', 'Box', 'Gone']);
});

test('props move with their translations, also inside lists, and conditions stay', () => {
  const conditions = [['plan', 'pro']];
  const props = { content: { title: 'Sale', items: [{ label: 'One' }, { label: 'Two' }] }, conditions };
  expect(followed(props, { 'content,title': 'Angebot', 'content,items,1,label': 'Zwei' })).toEqual({
    id: 'a',
    name: 'Banner',
    props: { content: { heading: 'Sale', slides: [{ text: 'One' }, { text: 'Two' }] }, conditions },
    texts: { 'content,heading': 'Angebot', 'content,slides,1,text': 'Zwei' },
  });
});

test('an emptied text moves too, and so does the translation of a default', () => {
  expect(followed({ caption: '' }).props).toEqual({ content: { heading: '' } });
  expect(followed(undefined, { caption: 'Hallo' }).texts).toEqual({ 'content,heading': 'Hallo' });
});

test('what was written under the new name wins, and the old value is kept', () => {
  const content = { title: 'Old', heading: 'New' };
  const texts = { 'content,title': 'Alt', 'content,heading': 'Neu' };
  expect(followed({ content: { ...content } }, texts)).toMatchObject({ props: { content }, texts });
});

test('a former path that is in use again is left alone', () => {
  const reused = { ...manifests, Banner: { ...manifests.Banner, props: { caption: 'Small print' } } };
  expect(followed({ caption: 'Terms' }, {}, reused).props).toEqual({ caption: 'Terms' });
});
