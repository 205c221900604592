import type { Build, BuiltComponent } from '@claspo/common/build/types';
import type { Manifest } from '@claspo/common/manifest/types';
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';

const REPO = join(__dirname, '../../..');
const part = { code: '()=>({})', files: [] };

export const component = (manifest: Manifest, rest: Partial<BuiltComponent> = {}): BuiltComponent => ({
  manifest,
  part,
  assets: [],
  validatorNames: [],
  builtIn: true,
  ...rest,
});

const MANIFESTS: Manifest[] = [
  { name: 'SysContainerComponent', canHaveChildren: true },
  { name: 'SysTextComponent' },
  { name: 'SysButtonComponent' },
  { name: 'SysInputComponent', valueType: 'text', i18nPropPaths: ['content,label'] },
  { name: 'SysCheckboxListComponent', valueType: 'choices' },
  { name: 'SysConsentComponent', componentType: 'CONSENT', valueType: 'boolean', i18nPropPaths: ['content,label'] },
  { name: 'SysFileUploadComponent', valueType: 'files' },
];

/** A build whose visitor code is empty, for tests in which no browser takes part. */
export function testBuild(changes: Partial<Build> = {}): Build {
  const partNames = readdirSync(join(REPO, 'packages/renderer/parts')).map((file) => parse(file).name);
  return {
    runtime: Object.fromEntries(partNames.map((name) => [name, part])),
    validators: {},
    conditions: {},
    catalogs: {
      en: JSON.parse(readFileSync(join(REPO, 'i18n/en.json'), 'utf8')) as Build['catalogs'][string],
      de: { REQUIRED: 'Pflichtfeld' },
    },
    settings: {},
    files: {},
    ...changes,
    components: {
      ...Object.fromEntries(MANIFESTS.map((manifest) => [manifest.name, component(manifest)])),
      ...changes.components,
    },
  };
}
