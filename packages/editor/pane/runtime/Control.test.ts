import { resolveControls } from '@claspo/common/manifest/resolveModel';
import { toast } from '@popsmith/ui/toast';
import { box, nodeIn, storeWith, text } from '../../testing/editing';
import { nodeScope } from '../scopes/nodeScope';
import { Control } from './Control';

jest.mock('@popsmith/ui/toast');
jest.mock('./renderItems', () => ({}));
jest.mock('./Registry', () => ({}));

function inEnvironmentGroup(model: object, definition = {}) {
  const store = storeWith([box('view', [text('it')])]);
  const group = { type: 'GROUP', propPath: ['adaptiveStyles', 'desktop'], children: [{ name: 'OWN', ...model }] };
  const control = new Control(nodeScope(store, 'it'), resolveControls([group], 'desktop')[0], definition);
  return { control, props: () => nodeIn(store, 'it').props };
}

test('an author’s control with no address edits its definition’s prop', () => {
  const { control, props } = inEnvironmentGroup({}, { path: 'content,stars' });
  control.set(4);
  expect(props()).toEqual({ content: { stars: 4 } });
});

test.each([
  ['a text for the list', {}, (control) => control.set('typed')],
  ['texts for the list', {}, (control) => control.set(['typed'])],
  ['a key on the list', {}, (control) => control.scopeInside().write([[['title'], 'typed']])],
  ['a text for an element’s attributes', { name: 'TEXT_INPUT', element: 'text' }, (control) => control.set('typed')],
])('%s is refused, with a message', (_, model, edit) => {
  jest.mocked(toast).mockClear();
  const { control, props } = inEnvironmentGroup(model);
  edit(control);
  expect(props()).toBeUndefined();
  expect(toast).toHaveBeenCalledWith(expect.stringContaining('would overwrite the element’s styles'));
});

test('a built-in control that needs an address knows that it has none', () => {
  expect(inEnvironmentGroup({ name: 'SWITCH' }).control.lacksAddress).toBe(true);
  expect(inEnvironmentGroup({ name: 'SWITCH', propPath: ['content', 'on'] }).control.lacksAddress).toBe(false);
});
