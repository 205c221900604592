import { clickActions } from '@claspo/common/document/actions';
import { copyOf } from '../state/clip';
import { nodesLeadingTo } from '../state/viewTargets';
import { box, input, manifests, nodeIn, outlineOf, resolvedIn, storeWith } from '../testing/editing';
import { insertView } from './insertView';
import { moveView } from './moveView';
import { removeView } from './removeView';

const button = (id, type, params) => ({
  id,
  name: 'Button',
  props: { handlers: [{ type: 'CLICK', actions: [{ type, params }] }] },
});
const paramsOf = (store, id) => clickActions(resolvedIn(store, id))[0].params;

const start = () =>
  storeWith([
    box('form', [
      input('email'),
      { id: 'default', name: 'Button' },
      button('send', 'SUBSCRIBE_CONTACT', { viewIndexOnSuccess: 1, viewIndexOnError: 2, viewIndexOnSubscribed: null }),
    ]),
    box('thanks'),
    box('error', [button('skip', 'GO_TO_VIEW', { viewIndex: 1 })]),
  ]);

test('moving a view keeps every target, a manifest’s default included', () => {
  const store = start();
  store.run(moveView('thanks', 2));
  expect(outlineOf(store)).toBe('form(email default send) error(skip) thanks()');
  expect(paramsOf(store, 'send')).toEqual({ viewIndexOnSuccess: 2, viewIndexOnError: 1, viewIndexOnSubscribed: null });
  expect(paramsOf(store, 'default')).toEqual({ viewIndexOnSuccess: 2 });
  expect(paramsOf(store, 'skip')).toEqual({ viewIndex: 2 });
});

test('a duplicated view’s own targets are kept too, and its fields renamed', () => {
  const store = start();
  store.run(insertView(copyOf({ node: nodeIn(store, 'form') }), 1));
  const [email, , send] = store.state.widget.document.views[1].children;
  expect(email.props.control.name).toBe('email_2');
  for (const id of ['send', send.id])
    expect(paramsOf(store, id)).toMatchObject({ viewIndexOnSuccess: 2, viewIndexOnError: 3 });
});

test('what led to a deleted view leads nowhere, never to another view', () => {
  const store = start();
  const { views } = store.state.widget.document;
  expect(nodesLeadingTo(views, views[1], manifests).map(({ id }) => id)).toEqual(['default', 'send', 'skip']);
  store.openView('thanks');
  store.run(removeView('thanks'));
  expect(paramsOf(store, 'send')).toMatchObject({ viewIndexOnSuccess: null, viewIndexOnError: 1 });
  expect(paramsOf(store, 'skip')).toEqual({ viewIndex: null, viewId: 'thanks' });
  expect(store.state.viewId).toBe('error');
});

test('the last view stays', () => {
  const store = storeWith([box('only')]);
  store.run(removeView('only'));
  expect(outlineOf(store)).toBe('only()');
});
