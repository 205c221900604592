import type { Plugin } from 'esbuild';
import { dirname, extname } from 'node:path';
import { bundle } from '../compile/esbuild';
import type { Project } from '../project/loadProject';
import { ConfigSource } from '../source/ConfigSource';
import { extractRule, type RuleKind } from '../source/extractRule';
import { collecting, type Finding } from '../support/findings';
import type { Cache } from './Cache';
import type { Job } from './jobs';

/** A validator or condition of claspo.config.js. */
export interface NamedRule {
  kind: RuleKind;
  name: string;
  job: Job;
}

const KINDS: RuleKind[] = ['validators', 'conditions'];

export async function findNamedRules({ config, configFile }: Project, findings: Finding[]): Promise<NamedRule[]> {
  const source = new ConfigSource(configFile);
  const rules: NamedRule[] = [];
  for (const kind of KINDS) {
    for (const name of Object.keys(config[kind] ?? {})) {
      const extracted = await collecting(findings, () => extractRule(source, configFile, kind, name));
      if (extracted) rules.push({ kind, name, job: { ...extracted, kind: 'part' } });
    }
  }
  return rules;
}

/** Made of the same extracts as the visitor's parts: a release is stored and backed up, and must hold no secrets either. */
export function bundleRulesForServer(rules: NamedRule[], configFile: string, cache: Cache): Promise<string> {
  const extracts: Plugin = {
    name: 'extracts',
    setup(build) {
      build.onResolve({ filter: /^rule:/ }, ({ path }) => ({ path: path.slice('rule:'.length), namespace: 'rule' }));
      build.onLoad({ filter: /./, namespace: 'rule' }, ({ path }) => {
        const job = rules[Number(path)]?.job;
        if (!job) return undefined;
        return {
          contents: job.source,
          resolveDir: dirname(job.file),
          loader: extname(job.file) === '.ts' ? 'ts' : 'js',
        };
      });
    },
  };
  const tableOf = (wanted: RuleKind): string =>
    rules.flatMap(({ kind, name }, index) => (kind === wanted ? `[${JSON.stringify(name)}]: rule${index}` : [])).join();
  const contents = [
    ...rules.map((_rule, index) => `import rule${index} from 'rule:${index}';`),
    ...KINDS.map((kind) => `export const ${kind} = { ${tableOf(kind)} };`),
  ].join('\n');

  return cache.remember(['server rules', rules], async () => {
    const { code, inputs } = await bundle(configFile, {
      stdin: { contents },
      format: 'cjs',
      minify: true,
      plugins: [extracts],
    });
    return { value: code, inputs };
  });
}
