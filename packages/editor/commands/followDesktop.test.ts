import { getAtPath } from '@claspo/common/document/propPath';
import { resolveProps } from '@claspo/common/document/resolveProps';
import { cloneStylesToAllEnvs } from '@claspo/renderer/sdk/ModelStyleUtils';
import { mobileSettings } from '../pane/mobileSettings';
import { nodeScope } from '../pane/scopes/nodeScope';
import { templateOf } from '../sidebar/templateOf';
import { clipOf, copyOf } from '../state/clip';
import { box, manifests, nodeIn, storeWith } from '../testing/editing';
import { followDesktop } from './followDesktop';
import { insertNode } from './insertNode';
import { setProp } from './setProp';
import { mobileDifferences } from './writeMobileStyle';

const host = (styleAttributes) => [{ element: 'host', styleAttributes }];
const at = (list: string, key: string) => `${list},[element=host],styleAttributes,${key}`;

function setUp(props = {}, defaults = {}) {
  const store = storeWith([box('view', [{ id: 'it', name: 'Card', props }])]);
  const Card = { name: 'Card', props: defaults };
  store.setResources({ manifests: { ...manifests, Card } });
  return {
    store,
    set: (device: string, key: string, value, id = 'it') =>
      store.run(setProp(id, at(`adaptiveStyles,${device}`, key), value)),
    /** The host's styles on a device, without those that are unset. */
    on(device: string, id = 'it') {
      const { styles, adaptiveStyles } = resolveProps(nodeIn(store, id), Card);
      const lists = [styles, adaptiveStyles?.[device] ?? adaptiveStyles?.desktop];
      const set = lists.flatMap((list) => Object.entries(getAtPath(list, '[element=host],styleAttributes') ?? {}));
      return Object.fromEntries(set.filter(([, value]) => value != null));
    },
    settings: () => mobileSettings(mobileDifferences(nodeIn(store, 'it'), Card)),
  };
}

const wholeLists = {
  adaptiveStyles: {
    desktop: host({ background: 'url(stock)', gap: '14px', width: '720px' }),
    mobile: host({ background: 'url(stock)', gap: '8px', minHeight: '140px' }),
  },
};

test.each([
  ['stored', wholeLists, {}],
  ['the manifest’s', {}, wholeLists],
])('a whole mobile list, %s, follows in what did not differ, and undo brings it back', (_, props, defaults) => {
  const { store, set, on, settings } = setUp(props, defaults);
  expect(settings().map(({ label }) => label)).toEqual(['Gap', 'Height', 'Width']);
  set('desktop', 'background', 'url(mine)');
  expect(on('mobile')).toEqual({ background: 'url(mine)', gap: '8px', minHeight: '140px' });
  store.undo();
  expect(nodeIn(store, 'it').props).toEqual(props);
});

test('a stored node whose desktop was changed alone keeps the manifest’s mobile look', () => {
  const defaults = { adaptiveStyles: cloneStylesToAllEnvs(host({ gap: '4px', color: 'red' })) };
  const { set, on } = setUp({ adaptiveStyles: { desktop: host({ gap: '20px' }) } }, defaults);
  expect(on('mobile')).toEqual({ gap: '4px', color: 'red' });
  set('desktop', 'color', 'blue');
  expect(on('mobile')).toEqual({ gap: '4px', color: 'blue' });
});

test('a difference outlasts desktop passing through its value, and ends when mobile is given desktop’s', () => {
  const { store, set, on } = setUp(wholeLists);
  for (const gap of ['9px', '8px', '7px']) set('desktop', 'gap', gap);
  expect(on('mobile').gap).toBe('8px');
  set('mobile', 'gap', '7px');
  set('desktop', 'gap', '30px');
  expect(on('mobile').gap).toBe('30px');
  expect(nodeIn(store, 'it').props.mobileStyles).toEqual(host({ minHeight: '140px', width: null }));
});

test('one setting is reset with all its sides, or all are', () => {
  const { store, set, on, settings } = setUp(wholeLists);
  set('mobile', 'paddingTop', '1px');
  set('mobile', 'paddingLeft', '1px');
  store.run(followDesktop('it', settings().find(({ label }) => label === 'Padding').paths));
  expect(on('mobile')).toEqual(wholeLists.adaptiveStyles.mobile[0].styleAttributes);
  store.run(followDesktop('it'));
  expect(nodeIn(store, 'it').props).toEqual({ adaptiveStyles: { desktop: wholeLists.adaptiveStyles.desktop } });
});

test('a copy keeps its differences and follows its own desktop', () => {
  const { store, set, on } = setUp();
  set('mobile', 'gap', '8px');
  const copy = copyOf(clipOf(store.state.widget, nodeIn(store, 'it')));
  store.run(insertNode(copy, { parentId: 'view', index: 1 }));
  set('desktop', 'color', 'blue', copy.node.id);
  expect([on('mobile', copy.node.id), on('mobile')]).toEqual([{ gap: '8px', color: 'blue' }, { gap: '8px' }]);
});

test('a style that both devices share is changed, and unset, for mobile alone', () => {
  const { store, on } = setUp({}, { styles: host({ background: 'red', boxShadow: '0 0 1px' }) });
  const write = (key: string, value) => nodeScope(store, 'it').write([[at('styles', key).split(','), value]]);
  store.setEnvironment('mobile');
  write('background', 'blue');
  write('boxShadow', undefined);
  expect([on('desktop'), on('mobile')]).toEqual([{ background: 'red', boxShadow: '0 0 1px' }, { background: 'blue' }]);
  write('background', 'red');
  store.setEnvironment('desktop');
  write('background', 'green');
  expect(on('mobile')).toEqual({ background: 'green' });
});

test('a preset’s desktop styles reach phones past the manifest’s mobile list', () => {
  const Card = { name: 'Card', props: wholeLists };
  const props = { adaptiveStyles: { desktop: host({ background: 'red' }) } };
  const node = { id: 'it', ...templateOf({ componentName: 'Card', modelOverrides: { props } }, { Card }) };
  expect(resolveProps(node, Card).adaptiveStyles.mobile).toEqual(
    host({ background: 'red', gap: '8px', minHeight: '140px' }),
  );
});
