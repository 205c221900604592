import { expect, test } from '@playwright/test';
import { build } from '../support/cli';
import { component, projectOf, savedBuild } from '../support/projects';

test("an author's code, styles and libraries are rewritten for the oldest supported browsers", async () => {
  const project = projectOf({
    ...component('NewComponent', {
      top: "import css from './new.css'; import { Library } from 'library';",
      body: 'static styles = css; static { this.library = Library; }',
    }),
    'components/NewComponent/new.css': '.card { user-select: none; & b { color: red } }',
    'node_modules/library/index.js': 'export class Library { static { this.marker = "from the library"; } }',
  });
  const { code } = savedBuild(await build(project)).components.NewComponent.part;
  expect(code).toContain('from the library');
  expect(code).not.toMatch(/static\s*\{/);
  expect(code).toContain('-webkit-user-select:none');
  expect(code).toContain('.card b{color:red}');
});
