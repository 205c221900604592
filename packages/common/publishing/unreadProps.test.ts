import { unreadProps } from './unreadProps';

const control = (propPath) => ({ type: 'CONTROL', name: 'TEXT_INPUT', propPath });
const manifest = {
  name: 'Banner',
  props: { content: { heading: 'Hi', link: { url: '' }, prices: { small: 1 } } },
  propertyPaneModel: { content: [control(['content', 'note']), control(['content', 'link', 'url'])] },
};
const unread = (props, code = '') =>
  unreadProps({ id: 'a', name: 'Banner', props }, manifest, code).map(({ path }) => path.join('.'));

test('finds what a rename or a slip has left, at any level of props', () => {
  const props = {
    size: 3,
    content: { title: 'Sale', link: { href: '/sale' } },
    control: { validation: { requierd: true } },
  };
  expect(unread(props)).toEqual(['size', 'content.title', 'content.link.href', 'control.validation.requierd']);
});

test('passes defaults, the pane’s props, the runtime’s, a table’s own keys and empty values', () => {
  const props = {
    content: { heading: 'A', note: 'B', prices: { large: 2 }, title: '', textContrastEnabled: true },
    control: { name: 'a', positioningMode: 'sticky', validation: { required: true, validationErrors: { ANY: 'C' } } },
    conditions: [['a', 'b']],
  };
  expect(unread(props)).toEqual([]);
});

test.each(['e.content.title', 'e?.title??""', 'let{title:t}=e', '({title:t="",x:n})=>t', 'e.content[n?"title":"x"]'])(
  'code that says %s reads the prop',
  (code) => expect(unread({ content: { title: 'Sale' } }, code)).toEqual([]),
);

test.each(['h("title")', 'this.title', 'e.title=n', '{title:"Hi"}', 'e.subtitle', 'e.titles'])(
  'code that says %s does not',
  (code) => expect(unread({ content: { title: 'Sale' } }, code)).toEqual(['content.title']),
);

test('`validators` for `validator` is found, though the field passes on the `validators` of its rules', () => {
  const props = { control: { validation: { validators: ['EMAIL'] } } };
  expect(unread(props, 'this.createControlWithValidation(n.validators)')).toEqual(['control.validation.validators']);
});
