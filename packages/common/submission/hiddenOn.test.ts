import { button, field, view, widgetOf } from '../../../test/support/widgets';
import { checkWidget } from '../publishing/checkWidget';
import { checkSubmission } from './checkSubmission';
import { planSteps } from './planSteps';

const manifests = {
  SysInputComponent: { name: 'SysInputComponent', valueType: 'text' },
  SysContainerComponent: { name: 'SysContainerComponent' },
  SysButtonComponent: { name: 'SysButtonComponent' },
  Box: { name: 'Box', valueType: 'boolean' },
} as const;
const send = (params = {}) => button('Send', 'REQUEST', params);
const required = (name: string, props = {}) => field(name, { required: true }, props);
const check = (views, data, device?) =>
  checkSubmission(widgetOf(views), data, { manifests, pack: { language: 'en', messages: {} }, today: '', device });
const errorsOf = async (nodes, data) => (await check([view([...nodes, send()])], data)).errors;
const problemsOf = (nodes) => checkWidget(widgetOf([view(nodes)]), { manifests, validators: [], conditions: [] });

test('a hidden field, or one in a hidden node, may be missing, whatever device the lead names', async () => {
  const nodes = [
    required('email'),
    required('name', { hiddenOn: 'mobile' }),
    view([required('city')], { hiddenOn: 'mobile' }),
  ];
  expect(await errorsOf(nodes, { email: 'a' })).toEqual({});
  expect(await errorsOf(nodes, {})).toEqual({ email: 'REQUIRED' });
  expect((await check([view([...nodes, send()])], { email: 'a' }, 'desktop')).valid).toBe(true);
});

test('an answer that did come is checked and kept', async () => {
  const nodes = [field('email', { required: true, validator: 'EMAIL' }, { hiddenOn: 'mobile' })];
  expect(await errorsOf(nodes, { email: 'nonsense' })).toHaveProperty('email');
  expect((await check([view(nodes)], { email: 'a@b.co' }, 'mobile')).data).toEqual({ email: 'a@b.co' });
});

test('a view must be complete on one device, and the next may be so on the other', async () => {
  const nodes = [required('email', { hiddenOn: 'mobile' }), required('phone', { hiddenOn: 'desktop' })];
  expect(await errorsOf(nodes, { email: 'a' })).toEqual({});
  expect(await errorsOf(nodes, { phone: '1' })).toEqual({});
  expect(Object.values(await errorsOf(nodes, {}))).toEqual(['REQUIRED']);
  const steps = [view([nodes[0], button('Next', 'GO_TO_VIEW', { direction: 'next' })]), view([nodes[1], send()])];
  expect((await check(steps, {})).valid).toBe(true);
});

test('a hidden view is passed over', async () => {
  const views = [
    view([required('email'), send({ viewIndexOnSuccess: 1 })]),
    view([required('name')], { hiddenOn: 'mobile' }),
    view([required('phone'), send()]),
  ];
  expect((await check(views, { email: 'a', phone: '1' })).data).toEqual({ email: 'a', phone: '1' });
  expect(planSteps(widgetOf(views), manifests)?.openViews).toEqual([0]);
});

test('a hidden box is neither ticked nor, to conditions, unticked', async () => {
  const box = required('consent', { component: 'Box', hiddenOn: 'mobile', control: { defaultValue: true } });
  const reason = required('reason', { conditions: [['consent', '==', 'no']] });
  const result = await check([view([box, reason, send()])], {});
  expect([result.valid, result.data, result.fields]).toEqual([true, {}, []]);
  expect(await errorsOf([box], { consent: false })).toHaveProperty('consent');
});

test('two fields may share a name across devices, and the lead’s device says which was seen', async () => {
  const twins = ['mobile', 'desktop'].map((hiddenOn) => ({
    ...required('email', { hiddenOn }),
    id: `not-${hiddenOn}`,
  }));
  expect(problemsOf(twins)).toEqual([]);
  const { data, fields } = await check([view(twins)], { email: 'a' }, 'mobile');
  expect([data, fields.map(({ node }) => node.id)]).toEqual([{ email: 'a' }, ['not-desktop']]);
  expect(await errorsOf(twins, {})).toEqual({ email: 'REQUIRED' });
});

test.each(['tablet', true, ['mobile'], ''])('publishing refuses hiddenOn %j', (hiddenOn) => {
  expect(problemsOf([field('a', {}, { hiddenOn })])).toEqual([
    {
      nodeId: 'a',
      path: 'hiddenOn',
      message: `hiddenOn must be "mobile" or "desktop", not ${JSON.stringify(hiddenOn)}`,
    },
  ]);
});
