import { init } from '@claspo/editor';
import { readEditorConfig } from '@claspo/editor/readEditorConfig';
import { serverBackend, widgetIdOfPage } from '@claspo/editor/serverBackend';
import * as config from './config/editor-config';

async function open(): Promise<void> {
  const widgetId = await widgetIdOfPage();
  // With no widget yet, the home page offers the templates.
  if (!widgetId) return location.replace('./');
  const page = { container: document.getElementById('editor') as HTMLElement, ...serverBackend(widgetId) };
  await init({
    ...page,
    devEventsUrl: process.env.NODE_ENV === 'development' ? 'dev/events' : undefined,
    ...(await readEditorConfig(config, page)),
  });
}

open().catch(console.error);
