import { mount } from '@claspo/renderer/testing/mount';
import { describeInputContract } from '../testing/inputContract';
import SysFileUploadComponent from './SysFileUploadComponent';

async function choose(field, ...names: string[]) {
  const input = field.find('input');
  const files = names.map((name) => new File(['hello'], name, { type: 'text/plain' }));
  Object.defineProperty(input, 'files', { value: files, configurable: true });
  input.dispatchEvent(new Event('change', { bubbles: true }));
  await new Promise((resolve) => setTimeout(resolve));
}

const shownNames = ({ root }) => [...root.querySelectorAll('.name')].map(({ textContent }) => textContent);

describeInputContract(SysFileUploadComponent, {
  answer: (field) => choose(field, 'a.txt'),
  value: [{ name: 'a.txt', size: 5, type: 'text/plain' }],
});

test('outside a published widget no file leaves the browser, not even for an own endpoint', async () => {
  const open = jest.spyOn(XMLHttpRequest.prototype, 'open').mockImplementation();
  const field = mount(SysFileUploadComponent, {
    config: { mode: 'preview' },
    props: { control: { files: { uploadEndpoint: '/store' } } },
  });
  await choose(field, 'a.txt');
  expect(field.find('li').dataset.state).toBe('done');
  expect(open).not.toHaveBeenCalled();
});

test('a script can load files and clear them', async () => {
  const field = mount(SysFileUploadComponent, { props: { control: { files: { multiple: true } } } });
  await choose(field, 'a.txt', '<b>.txt');
  expect(shownNames(field)).toEqual(['a.txt', '<b>.txt']);
  field.element.control.setValue('2031/plan.pdf');
  expect(shownNames(field)).toEqual(['plan.pdf']);
  expect(field.data()).toEqual({ attachment: [{ name: 'plan.pdf', ref: '2031/plan.pdf' }] });
  field.element.control.setValue(undefined);
  expect(shownNames(field)).toEqual([]);
});

test('an upload is given up when its file is removed, or the field', async () => {
  const signals: AbortSignal[] = [];
  class Stalled extends SysFileUploadComponent {
    createTransport() {
      return { upload: (_file, _progress, signal) => new Promise(() => signals.push(signal)), remove: async () => {} };
    }
  }
  const field = mount(Stalled, { props: { control: { files: { multiple: true } } } });
  await choose(field, 'a.txt', 'b.txt');
  field.find('[aria-label="Remove: a.txt"]').click();
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  field.element.remove();
  expect(signals[1].aborted).toBe(true);
});
