import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { readBuild } from '../../packages/cli/build/output';
import { assembleRelease } from '../../packages/server/bundling';
import { REPO } from '../support/cli';
import { node, widgetOf } from '../support/widgets';

test('a release has the code for custom checks exactly when its built-in component has some', () => {
  const folder = process.env.POPSMITH_TEST_BUILD!;
  const build = readBuild({
    buildFile: join(folder, '.popsmith/build.json'),
    bundledComponents: join(folder, 'bundled-components'),
  });
  const builtIns = Object.keys(build.components).filter((name) => build.components[name].builtIn);

  const withChecks = builtIns.filter((name) => {
    const source = join(REPO, 'packages/components', name);
    return readdirSync(source)
      .filter((file) => /(?<!\.test|\.manifest)\.ts$/.test(file))
      .some((file) => /\b(validators|validationMap)\b/.test(readFileSync(join(source, file), 'utf8')));
  });
  const given = builtIns.filter((name) => {
    const { entry } = assembleRelease({ widget: widgetOf([node(name)]), widgetId: 'w', releaseId: 'r', build });
    return entry.includes(build.runtime.checks.code);
  });
  expect(withChecks).toContain('SysPhoneInputComponent');
  expect(given).toEqual(withChecks);
});
