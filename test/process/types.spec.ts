import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { REPO } from '../support/cli';
import { projectOf } from '../support/projects';

const SOURCE = `
import { defineManifest, type PropsOf } from '@claspo/renderer/sdk/defineManifest';
import { cloneControlsToAllEnvs } from '@claspo/renderer/sdk/ManifestUtils';
import WcElement from '@claspo/renderer/sdk/WcElement';
import css from './styles.css';

const manifest = defineManifest({
  name: 'StarsComponent',
  props: { content: { title: 'Stars', count: 5 } },
  propertyPaneModel: { content: [{ type: 'CONTROL', name: 'NUMBER_INPUT', propPath: ['content', 'count'] }] },
});

export class StarsComponent extends WcElement<PropsOf<typeof manifest>> {
  static styles: string = css;
  count: number = this.getProps().content.count;
  title2: number = this.getProps().content.title; // refused
  missing = this.getProps().content.cuont; // refused
}

defineManifest({ name: 'A', propertyPaneModel: { content: [{ type: 'CONTROL', name: 'NUMBER_INPTU' }] } }); // refused
defineManifest({ name: 'B', propertyPaneModel: { general: cloneControlsToAllEnvs([{ type: 'CONTROL', name: 'SIEZ' }]) } }); // refused
defineManifest({ name: 'C', propertyPaneModel: { content: [{ type: 'CONTROL', name: 'SWITCH', params: { min: 1 } }] } }); // refused
defineManifest({ name: 'D', floatingControlsModel: [{ type: 'CONTROL', name: 'TEXT_INPUT' }] }); // refused
`;

test('getProps() is typed by the manifest, and a wrong control name does not compile', () => {
  const tsconfig = {
    extends: join(REPO, 'tsconfig.project.json'),
    compilerOptions: { types: [] },
    include: ['stars.ts'],
  };
  const project = projectOf({ 'stars.ts': SOURCE, 'tsconfig.json': JSON.stringify(tsconfig) });
  const { stdout } = spawnSync(process.execPath, [join(REPO, 'node_modules/typescript/bin/tsc'), '--pretty', 'false'], {
    cwd: project,
    encoding: 'utf8',
  });

  const places = stdout.match(/^\S+\(\d+(?=,\d+\): error)/gm) ?? [];
  const refused = SOURCE.split('\n').flatMap((line, index) =>
    line.endsWith('// refused') ? `stars.ts(${index + 1}` : [],
  );
  expect([...new Set(places)], stdout).toEqual(refused);
});
