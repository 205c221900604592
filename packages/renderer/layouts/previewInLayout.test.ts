import { LAYOUTS } from '@claspo/common/document/types';
import { LiveWidget } from '../widget/LiveWidget';
import { previewInLayout } from './previewInLayout';

test.each(LAYOUTS)('%s opens at once, closes on request and leaves nothing behind', (layout) => {
  const widget = new LiveWidget({
    document: { shared: {}, views: [] },
    components: {},
    pack: { language: 'en', messages: {} },
    config: { mode: 'preview' },
  });
  const preview = previewInLayout(widget, { layout, display: { lockSelector: '#on-the-real-site' } });
  expect(widget.host.isConnected).toBe(true);
  widget.events.emit('close');
  expect(widget.host.isConnected).toBe(false);
  preview.open();
  expect(widget.host.isConnected).toBe(true);
  preview.destroy();
  expect(document.body.childNodes).toHaveLength(0);
});
