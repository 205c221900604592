import type { Action, NodeProps, Shared } from '@claspo/common/document/types';
import { copyOf } from '../state/clip';
import { builtInStore } from '../testing/builtIns';
import { box, widgetWith } from '../testing/editing';
import { settleIn } from './settleIn';

const clicking = (...actions: Action[]): NodeProps => ({ handlers: [{ type: 'CLICK', actions }] });
const styled = (element: string, styleAttributes: object, rest = {}): NodeProps => ({
  styles: [{ element, styleAttributes: { ...styleAttributes }, ...rest }],
});

function pasted(
  name: string,
  props: NodeProps,
  { shared = {} as Shared, own = [] as NodeProps[], isOwn = false } = {},
) {
  const buttons = own.map((ownProps, at) => ({ id: `own${at}`, name: 'SysButtonComponent', props: ownProps }));
  const store = builtInStore(widgetWith([box('form', buttons), box('middle'), box('thanks')]));
  const source = {
    widgetId: isOwn ? store.widgetId : 'other',
    viewIds: ['start', 'form', 'thanks', 'end'],
    viewIndex: 1,
    shared,
  };
  const copy = copyOf({ node: { id: 'copied', name: `Sys${name}Component`, props }, source });
  const lostAction = settleIn(copy, store);
  return { lostAction, props: copy.node.props };
}

test('a button that sends leads where this widget’s own does', () => {
  const own = [clicking({ type: 'REQUEST', params: { viewIndexOnSuccess: 2 } })];
  const { props } = pasted(
    'Button',
    clicking({ type: 'REQUEST', params: { viewIndexOnSuccess: 3, viewIndexOnError: 0 } }),
    { own },
  );
  expect(props).toEqual(own[0]);
});

test('a step forward stays one, and a step with nowhere to go is reported', () => {
  const forward = pasted('Button', clicking({ type: 'GO_TO_VIEW', params: { viewId: 'end', skipValidation: true } }));
  expect(forward).toEqual({
    lostAction: false,
    props: clicking({ type: 'GO_TO_VIEW', params: { direction: 'next', skipValidation: true } }),
  });
  expect(pasted('Button', clicking({ type: 'GO_TO_VIEW', params: { viewIndex: 0 } }))).toEqual({
    lostAction: true,
    props: clicking(),
  });
});

test('within one widget a button keeps its look, and follows a view that has moved', () => {
  const look = styled('button', { background: 'pink' });
  const { props } = pasted(
    'Button',
    { ...look, ...clicking({ type: 'GO_TO_VIEW', params: { viewIndex: 1 } }) },
    { isOwn: true },
  );
  expect(props).toEqual({ ...look, ...clicking({ type: 'GO_TO_VIEW', params: { viewIndex: 0 } }) });
});

test('a button takes the look of this widget’s buttons', () => {
  const { props } = pasted('Button', styled('button', { background: 'pink', color: 'red', fontSize: '20px' }), {
    own: [styled('button', { background: 'navy', fontSize: '9px' })],
  });
  expect(props).toEqual(styled('button', { background: 'navy', fontSize: '20px' }));
});

test('a text trades the other theme’s colours, font and classes for this one’s', () => {
  const note = { id: 'note', name: 'Note', styleAttributes: { fontSize: '12px' } };
  const shared = {
    cssVars: { '--ps-accent': '#ff0000', '--line': '2px' },
    textFontFamily: 'Lora',
    textClasses: { note },
  };
  const look = { color: 'rgb(255, 0, 0)', fontFamily: 'Lora', borderWidth: 'var(--line)' };
  const { props } = pasted('Text', styled('text', look, { classes: 'note' }), { shared });
  expect(props).toEqual(
    styled('text', { color: 'var(--ps-accent)', borderWidth: '2px', fontSize: '12px' }, { classes: '' }),
  );
});
