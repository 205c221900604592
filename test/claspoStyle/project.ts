import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build, tempDir, writeFiles } from '../support/cli';

const BUILT_INS = ['Button', 'Container', 'Image', 'Input', 'PhoneInput', 'Text'];

/** Builds a project with the components of this folder, and a page that shows a document through the connector. */
export function buildClaspoStyleProject() {
  const folder = writeFiles(tempDir('claspo-style'), {
    'claspo.config.js': `module.exports = ${JSON.stringify({ useComponents: BUILT_INS.map((name) => `Sys${name}Component`) })};`,
    'quickstart/frontend/visitor.html':
      '<!doctype html><html lang="en"><title>Visitor</title><main></main><script type="module" src="visitor.js"></script>',
    'quickstart/frontend/src/visitor.ts': `import StaticDocumentConnector from '@claspo/document-connector/StaticDocumentConnector';
Object.assign(window, { StaticDocumentConnector });`,
  });
  cpSync(join(__dirname, 'components'), join(folder, 'components'), { recursive: true });
  return build(folder);
}
