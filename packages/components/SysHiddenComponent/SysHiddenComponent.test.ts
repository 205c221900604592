import { mount } from '@claspo/renderer/testing/mount';
import { describeInputContract } from '../testing/inputContract';
import Hidden from './SysHiddenComponent';

describeInputContract(Hidden, {
  props: { control: { defaultValue: 'shop' } },
  answer() {},
  value: 'shop',
  neverEmpty: true,
});

test.each([
  ['?utm_source=spring+sale', 'spring sale'],
  ['?UTM_Source=caf%C3%A9', 'café'],
  ['?utm_source=', 'direct'],
  ['?other=1', 'direct'],
])('%s gives "%s"', (query, source) => {
  history.replaceState(null, '', query);
  const { data } = mount(Hidden, { props: { control: { parameter: 'utm_source', defaultValue: 'direct' } } });
  expect(data()).toEqual({ source });
});

test.each(['', '?invite=not-an-address'])('"%s" cannot hold the visitor up', async (query) => {
  history.replaceState(null, '', `/${query}`);
  const control = { parameter: 'invite', validation: { required: true, validator: 'EMAIL' } };
  const { validate, data } = mount(Hidden, { props: { control } });
  expect([await validate(), data()]).toEqual([true, { source: '' }]);
});
