import { button, text, view, widgetOf } from '../../../test/support/widgets';
import { planSteps } from './planSteps';

const send = (viewIndexOnSuccess?: number, rest = {}) => button('Send', 'REQUEST', { viewIndexOnSuccess, ...rest });
const goTo = (viewIndex: number) => button('Go', 'GO_TO_VIEW', { viewIndex });
const thanks = (props = {}) => view([text('Thanks')], props);

test.each([
  ['one send', [view([send(1)]), thanks()]],
  ['steps of which only the last sends', [view([goTo(1)]), view([goTo(0), send(2)]), thanks()]],
  ['a button that starts again', [view([send(1)]), view([goTo(0)])]],
  ['a button that tries again', [view([send(1, { viewIndexOnError: 2 })]), thanks(), view([send(1)])]],
  ['branches that each send once', [view([goTo(1), goTo(2)]), view([send(3)]), view([send(3)]), thanks()]],
])('no step follows another in a widget with %s', (_, views) => {
  expect(planSteps(widgetOf(views), {})).toBeUndefined();
});

test.each([
  ['two sends, with a way back', [view([send(1)]), view([goTo(0), send(2)]), view([goTo(0)])], [0], [2]],
  ['views out of order', [view([send(2)]), thanks(), view([send(3)]), view([send(1)])], [0, 2], [1]],
  ['a view between the sends', [view([send(1)]), view([goTo(2), goTo(3)]), view([send(3)]), thanks()], [0], [3]],
  ['a view that may be passed over', [view([send(1)]), thanks({ conditions: [['a', 1]] }), view([send()])], [0], [1]],
])('it finds the open and the last views of %s', (_, views, openViews, lastViews) => {
  expect(planSteps(widgetOf(views), {})).toEqual({ openViews, lastViews });
});
