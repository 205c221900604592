import colors from 'picocolors';
import { buildProject } from '../build/buildProject';
import { pruneCache } from '../build/Cache';
import { withCompressed } from '../build/compress';
import { writeOutput } from '../build/output';
import { sizeTable } from '../build/sizes';
import { buildWarnings, unknownControls } from '../check/checkProject';
import { outputFolders, shown } from '../support/paths';
import { clearProgress, plural, printFindings, secondsSince, showProgress } from '../support/terminal';

export default async function build({ keepGoing }: { keepGoing?: boolean }): Promise<void> {
  const start = performance.now();
  const folders = outputFolders(process.cwd());
  const result = await buildProject(process.cwd(), { onProgress: showProgress });
  const { findings, components } = result;
  clearProgress();
  if (!findings.length || keepGoing) {
    const { bundledComponents, pages } = result;
    writeOutput(
      { ...result, bundledComponents: withCompressed(bundledComponents), pages: withCompressed(pages) },
      folders,
    );
  }
  pruneCache();

  printFindings(buildWarnings(result), 'warning');
  if (findings.length) {
    printFindings(findings);
    console.error(
      `The build has ${plural(findings.length, 'error')}. ${keepGoing ? 'The rest' : 'Nothing'} was written.`,
    );
    process.exitCode = 1;
    return;
  }
  printFindings(unknownControls(result), 'warning');
  console.log(`${sizeTable(result.build)}\n`);
  console.log(
    `${colors.green('Built')} ${plural(components.length, 'component')} into ${shown(folders.bundledComponents)} in ${secondsSince(start)}.`,
  );
}
