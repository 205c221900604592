import SysButtonComponent from '@claspo/components/SysButtonComponent/SysButtonComponent';
import SysContainerComponent from '@claspo/components/SysContainerComponent/SysContainerComponent';
import { mountWidget } from '@claspo/renderer/testing/mountWidget';
import WorkEmailComponent from '../components/WorkEmailComponent/WorkEmailComponent';

test('a form with the work email field sends its lead', async () => {
  const children = [
    { id: 'email', name: 'WorkEmailComponent' },
    { id: 'send', name: 'SysButtonComponent' },
  ];
  const lead = new Promise((resolve) => {
    const widget = mountWidget([{ id: 'view', name: 'SysContainerComponent', children }], {
      components: [SysContainerComponent, WorkEmailComponent, SysButtonComponent],
      async send(data) {
        resolve(data);
        return { status: 'stored' };
      },
    });
    const [email, send] = widget.views[0]?.children ?? [];
    const input = email?.shadowRoot?.querySelector('input') as HTMLInputElement;
    input.value = 'ada@example.com';
    input.dispatchEvent(new Event('input'));
    send?.shadowRoot?.querySelector('button')?.click();
  });

  expect(await lead).toEqual({ work_email: 'ada@example.com' });
});
