import { createServer, readSettings } from '@popsmith/server';
import colors from 'picocolors';
import { pruneCache } from '../build/Cache';
import { warmUp } from '../build/warmUp';
import { DevBuild } from '../dev/DevBuild';
import { readTemplates } from '../project/readTemplates';
import type { Finding } from '../support/findings';
import { assertPortFree, listen } from '../support/listen';
import { devOutputFolders } from '../support/paths';
import { printFindings } from '../support/terminal';

const LOOPBACK = ['127.0.0.1', '::1', 'localhost'];

export default async function dev(): Promise<void> {
  const root = process.cwd();
  const settings = readSettings(process.env, root);
  if (!LOOPBACK.includes(settings.host)) {
    console.error(`HOST=${settings.host} is ignored: "dev" has no sign-in, so it listens on this machine only.`);
    settings.host = '127.0.0.1';
  }
  await assertPortFree(settings);
  const folders = devOutputFolders(root);
  const current = new DevBuild(root, folders);

  try {
    await current.start();
    const findings: Finding[] = [];
    const sample = readTemplates(root, current.build, findings).find(({ id }) => id === 'newsletter')?.widget;
    // An author reloads the sample page all day, so the sample does not wait for a trigger or for next week.
    const sampleWidget = sample && {
      ...sample,
      display: { ...sample.display, triggers: undefined, frequency: { stopAfterSubmit: true } },
    };
    printFindings(findings, 'warning');
    const server = await createServer({
      mode: 'dev',
      settings,
      getBuild: () => current.build,
      staticDirs: folders,
      templates: () => readTemplates(root, current.build),
      sampleWidget,
    });
    current.events.addTo(server);
    const url = await listen(server, settings);
    console.log(`\nEditor: ${colors.bold(colors.cyan(`${url}/editor.html`))}\n\nWatching for changes. Ctrl+C stops.`);
  } catch (error) {
    await current.stop();
    throw error;
  }
  pruneCache();
  await warmUp();
}
