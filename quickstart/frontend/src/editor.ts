import { init } from '@claspo/editor';
import { serverBackend, widgetIdOfPage } from '@claspo/editor/serverBackend';
import { editorConfig } from './config/editor-config';

async function open(): Promise<void> {
  const widgetId = await widgetIdOfPage();
  // With no widget yet, the home page offers the templates.
  if (!widgetId) return location.replace('/');
  await init({
    container: document.getElementById('editor') as HTMLElement,
    devEventsUrl: process.env.NODE_ENV === 'development' ? '/dev/events' : undefined,
    ...serverBackend(widgetId),
    ...editorConfig,
  });
}

open().catch(console.error);
