import { createServer, readSettings } from '@popsmith/server';
import { readBuild } from '../build/output';
import { readTemplates } from '../project/readTemplates';
import type { Finding } from '../support/findings';
import { listen } from '../support/listen';
import { outputFolders } from '../support/paths';
import { printFindings } from '../support/terminal';

export default async function serve(): Promise<void> {
  const root = process.cwd();
  const settings = readSettings(process.env, root);
  const folders = outputFolders(root);
  const build = readBuild(folders);
  const findings: Finding[] = [];
  const templates = readTemplates(root, build, findings);
  printFindings(findings, 'warning');

  const server = await createServer({
    mode: 'serve',
    settings,
    getBuild: () => build,
    staticDirs: folders,
    templates: () => templates,
  });
  const url = await listen(server, settings);
  console.log(`Popsmith is serving on ${url}\nEditor: ${settings.publicUrl ?? url}/editor.html`);
}
