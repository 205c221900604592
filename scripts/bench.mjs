// `npm run bench` runs them all; `npm run bench -- widget` runs one.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const ALL = ['widget', 'memory', 'editor', 'author-loop', 'server', 'languages', 'visitors'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ALL;

function run(command, cwd) {
  const { status } = spawnSync(command, { cwd, stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

const unknown = chosen.find((name) => !ALL.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${ALL.join(', ')}.`);
  process.exit(1);
}
if (chosen.includes('widget') && !existsSync('test/bench/peers/node_modules'))
  run('npm ci --no-audit --no-fund', 'test/bench/peers');
for (const name of chosen) {
  console.log(`\n## ${name}`);
  run(`node --import tsx test/bench/${name}.ts`);
}
