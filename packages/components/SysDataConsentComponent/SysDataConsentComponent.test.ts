import { mount } from '@claspo/renderer/testing/mount';
import { describeInputContract } from '../testing/inputContract';
import DataConsent from './SysDataConsentComponent';

describeInputContract(DataConsent, { answer: ({ find }) => find('label').click(), value: true });

test('it is sent as dataConsentId, and must be ticked', async () => {
  const field = mount(DataConsent);
  expect(await field.validate()).toBe(false);
  field.find('label').click();
  expect([await field.validate(), field.data()]).toEqual([true, { dataConsentId: true }]);
});
