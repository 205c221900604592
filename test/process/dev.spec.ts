import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from '@playwright/test';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { App } from '../support/App';
import { writeFiles } from '../support/cli';
import { component, projectOf } from '../support/projects';

const config = (more = '') => ({
  'claspo.config.js': `module.exports = { useComponents: ['SysTextComponent'], ${more} };`,
});
const greeting = (word: string) =>
  component('GreetingComponent', {
    extension: 'ts',
    top: `import { mark } from '../../lib/mark';\ninterface Unused {\n  a: 1;\n}`,
    manifest: `metaDescription: {\nlabel: { en: 'Greeting' } }`,
    body: `greet(): string {\n    return ${word} + mark;\n  }`,
  });

test('dev follows every kind of change without a restart, and reports errors until they are mended', async () => {
  test.setTimeout(300_000);
  const project = projectOf(
    { ...config(), ...greeting('"HELLO" +* 1'), 'lib/mark.ts': `export const mark = 'MARK_1';` },
    'my plugin',
  );
  // It starts though the project is broken, and though HOST would open it to the network.
  const app = await new App({ project, command: 'dev', env: { HOST: '0.0.0.0' } }).start();
  const events: { type: string }[] = [];
  const stream = (await fetch(`${app.url}/dev/events`)).body!.pipeThrough(new TextDecoderStream());
  const collect = (text: string) =>
    void events.push(...[...text.matchAll(/^data: (.*)$/gm)].map(([, data]) => JSON.parse(data)));
  stream.pipeTo(new WritableStream({ write: collect })).catch(() => {});

  const get = (path: string) => fetch(new URL(path, `${app.url}/bundled-components/`));
  const catalog = async () => (await get('catalog.json')).json();
  const codeOf = async (name: string) => (await get((await catalog()).components[name]?.url ?? 'none')).text();
  const eventually = (read: () => unknown) => expect.poll(read, { timeout: 60_000 });

  try {
    expect(app.process!.output()).toContain('listens on this machine only');
    await eventually(() => app.process!.output()).toContain(`http://localhost:${new URL(app.url).port}/editor.html`);
    expect((await fetch(`${app.url}/api/widgets`)).status).toBe(200);
    await eventually(() => events.at(-1)).toMatchObject({
      type: 'failed',
      errors: [{ file: 'components/GreetingComponent/GreetingComponent.ts', line: 11 }],
    });

    writeFiles(project, greeting('"HELLO"'));
    await eventually(() => events.at(-1)).toMatchObject({ type: 'built' });
    const code = await codeOf('GreetingComponent');
    const mapUrl = /sourceMappingURL=\.\.\/(.*)/.exec(code)![1];
    const lines = code.slice(0, code.indexOf('"HELLO')).split('\n');
    expect(
      originalPositionFor(new TraceMap(await (await get(mapUrl)).text()), {
        line: lines.length,
        column: lines.at(-1)!.length,
      }),
    ).toMatchObject({ source: expect.stringMatching(/GreetingComponent\.ts$/), line: 11 });

    writeFiles(project, { 'lib/mark.ts': `export const mark = 'MARK_2';` });
    await eventually(() => codeOf('GreetingComponent')).toContain('MARK_2');

    writeFiles(project, { 'claspo.config.js': 'module.exports = {\n  validators: {,\n};' });
    await eventually(() => events.at(-1)).toMatchObject({ errors: [{ file: 'claspo.config.js', line: 2 }] });
    expect(await codeOf('GreetingComponent')).toContain('MARK_2');
    writeFiles(project, {
      ...config(`componentsDir: ['components', 'more'], validators: { EVEN: (n) => n % 2 == 0 }`),
      'more/.keep': '',
    });
    await eventually(catalog).toMatchObject({ validators: ['EVEN'] });

    writeFiles(project, { 'i18n/en.json': '{ "REQUIRED": "Needed" }' });
    await eventually(async () => (await get((await catalog()).languages.en)).json()).toMatchObject({
      REQUIRED: 'Needed',
    });

    const added = projectOf(component('AddedComponent'));
    cpSync(join(added, 'components'), join(project, 'more'), { recursive: true });
    await eventually(() => codeOf('AddedComponent')).toContain('clComponentClass_AddedComponent');
    writeFiles(project, { 'more/AddedComponent/assets/icon.svg': '<svg/>' });
    await eventually(async () => (await catalog()).components.AddedComponent.iconUrl).toContain(
      encodeURIComponent('<svg/>'),
    );

    rmSync(join(project, 'components'), { recursive: true });
    await eventually(() => events.at(-1)).toMatchObject({
      errors: [{ message: expect.stringContaining('not a folder') }],
    });
    writeFiles(project, { 'components/.keep': '' });
    await eventually(async () => Object.keys((await catalog()).components)).toEqual([
      'SysTextComponent',
      'AddedComponent',
    ]);
    writeFiles(project, greeting('"BACK"'));
    await eventually(() => codeOf('GreetingComponent')).toContain('BACK');
  } finally {
    await app.stop();
  }
  expect(app.process!.exitCode).toBe(0);
});
