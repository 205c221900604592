import colors from 'picocolors';
import { buildProject } from '../build/buildProject';
import { checkProject, GENERAL_FIX } from '../check/checkProject';
import type { CheckFinding } from '../check/Subject';
import { formatFinding, ProjectError } from '../support/findings';
import { shown } from '../support/paths';
import { clearProgress, LABELS, plural, showProgress } from '../support/terminal';

async function examine(quiet: boolean): Promise<{ findings: CheckFinding[]; components: number }> {
  try {
    const result = await buildProject(process.cwd(), { onProgress: quiet ? undefined : showProgress });
    return {
      findings: checkProject(result),
      components: result.project.components.filter(({ builtIn }) => !builtIn).length,
    };
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    const findings = error.findings.map((finding): CheckFinding => ({
      rule: 'build',
      severity: 'error',
      ...finding,
      fix: finding.fix ?? GENERAL_FIX,
    }));
    return { findings, components: 0 };
  }
}

export default async function check({ json = false }: { json?: boolean }): Promise<void> {
  const { findings, components } = await examine(json);
  const count = (wanted: CheckFinding['severity']): number =>
    findings.filter(({ severity }) => severity === wanted).length;
  const errors = count('error');
  const warnings = count('warning');
  process.exitCode = errors ? 1 : 0;
  if (json) {
    const listed = findings.map((finding) => ({ ...finding, file: shown(finding.file) }));
    console.log(JSON.stringify({ ok: !errors, findings: listed }, null, 2));
    return;
  }
  clearProgress();
  for (const finding of findings) console.log(`${LABELS[finding.severity]} ${formatFinding(finding)}\n`);
  const verdict =
    errors + warnings ? `${plural(errors, 'error')}, ${plural(warnings, 'warning')}` : colors.green('no problems');
  console.log(`Checked ${plural(components, 'component')}: ${verdict}.`);
}
