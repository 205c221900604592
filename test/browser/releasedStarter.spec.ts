import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { App, TOKEN } from '../support/App';
import { REPO, runCli, tempDir, writeFiles } from '../support/cli';
import { EditorPage } from '../support/EditorPage';
import { expect, test } from '../support/fixtures';
import { catalogOf } from '../support/projects';
import { field, formOf } from '../support/widgets';

const RELEASED = join(REPO, 'test/released');

/** The starter as that release shipped it, in a project that depends on today's packages. */
function unpackStarter(version: string) {
  const project = tempDir('starter');
  extract({ file: join(RELEASED, version, 'starter.tar.gz'), cwd: project, sync: true });
  const tsconfig = {
    extends: join(REPO, 'tsconfig.project.json'),
    compilerOptions: { typeRoots: [join(REPO, 'node_modules/@types')] },
    include: ['components', 'examples', 'quickstart', 'claspo.config.js'],
    // The tests of the examples were released without types.
    exclude: ['examples/**/*.test.ts'],
  };
  return writeFiles(project, { 'tsconfig.json': JSON.stringify(tsconfig) });
}

for (const version of readdirSync(RELEASED)) {
  test.describe(`the starter of ${version}`, () => {
    test('type-checks', () => {
      const { status, stdout } = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc')], {
        cwd: unpackStarter(version),
        encoding: 'utf8',
      });
      expect(status, stdout).toBe(0);
    });

    test('builds with its examples, passes `check`, and its pages open', async ({ page }) => {
      test.slow();
      const project = unpackStarter(version);
      cpSync(join(project, 'examples/components'), join(project, 'components'), { recursive: true });
      const built = await runCli(['build'], project);
      expect(built.code, built.output).toBe(0);
      expect(Object.keys(catalogOf(project).components)).toEqual(
        expect.arrayContaining(['WorkEmailComponent', 'PrizeWheelComponent']),
      );
      const checked = await runCli(['check'], project);
      expect(checked.output).toContain('no problems');
      expect(checked.code).toBe(0);

      const errors: Error[] = [];
      page.on('pageerror', (error) => errors.push(error));
      const app = await new App({ project }).start();
      try {
        const email = field('email', {}, { component: 'WorkEmailComponent' });
        const id = await app.publish(formOf([email], { name: 'From the starter' }));

        await page.goto(`${app.url}/signin.html`);
        await page.getByLabel('Admin token').fill(TOKEN);
        await page.keyboard.press('Enter');
        await expect(page).toHaveURL(`${app.url}/`);
        await expect(page.getByRole('link', { name: 'From the starter', exact: true })).toBeVisible();

        const editor = await new EditorPage(page, app).open(id);
        await expect(editor.node('email').getByRole('textbox')).toBeVisible();

        await page.goto(`${app.url}/script.html?widget=${id}`);
        await page.getByRole('textbox').fill('ada@engines.example');
        await page.getByRole('button', { name: 'Send' }).click();
        await expect(page.getByText('Thank you')).toBeVisible();

        await page.goto(`${app.url}/widget.html?widget=${id}`);
        await expect(page.getByText('ada@engines.example')).toBeVisible();
        expect(errors).toEqual([]);
      } finally {
        await app.stop();
      }
    });
  });
}
