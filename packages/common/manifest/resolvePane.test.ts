import { contentPaths } from '../i18n/textPaths';
import { CONTENT_CONTROLS, VALUE_CONTROLS } from './controls';
import { controlsIn } from './resolveModel';
import { resolvePane } from './resolvePane';

const inGroup = (control, propPath = ['adaptiveStyles', 'desktop']) => [
  { type: 'GROUP', propPath, children: [{ type: 'CONTROL', ...control }] },
];
const consent = { name: 'Consent', props: { content: { label: 'Yes', note: '' } }, i18nPropPaths: ['content,label'] };
const resolved = (pane) => controlsIn(resolvePane(pane, consent, 'desktop'));
const pathsOf = (pane) => resolved(pane).map(({ path }) => path.join());

test.each([...CONTENT_CONTROLS, ...VALUE_CONTROLS])('%s takes no style list for its address', (name) => {
  const paths = [inGroup({ name }), inGroup({ name }, ['styles'])].flatMap(pathsOf);
  expect(paths).toEqual(name === 'INSERT_BLOCK' ? ['content,text', 'content,text'] : ['', '']);
});

test('an INSERT_BLOCK has a control for each text that it lists', () => {
  const params = [{ element: 'label', isLinkAvailable: true }, { element: 'note' }];
  expect(resolved(inGroup({ name: 'INSERT_BLOCK', params }))).toMatchObject([
    { path: ['content', 'label'], params: { isLinkAvailable: true } },
    { path: ['content', 'note'], params: { isLinkAvailable: false } },
  ]);
  expect(pathsOf(inGroup({ name: 'INSERT_BLOCK', element: 'note' }))).toEqual(['content,note']);
});

test('an element that names no text stands for the first translatable prop', () => {
  const i18nPropertyPaneModel = { content: inGroup({ name: 'INSERT_BLOCK', params: [{ element: 'text' }] }) };
  expect(pathsOf(i18nPropertyPaneModel)).toEqual(['content,label']);
  expect(contentPaths({ ...consent, i18nPropertyPaneModel }, consent.props)).toEqual(['content,label']);
});
