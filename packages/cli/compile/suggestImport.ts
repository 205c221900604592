import { isBuiltin } from 'node:module';
import { basename, dirname, extname, join, posix } from 'node:path';
import { entriesOf, filesBelow } from '../support/files';
import { didYouMean, type Finding } from '../support/findings';
import { SDK_FOLDERS } from '../support/paths';

const withoutExtension = (path: string): string => path.replace(/\.[jt]sx?$/, '');

function fixFor(request: string, folder: string): string | undefined {
  if (isBuiltin(request)) return "This code runs in a browser, which has none of Node's modules.";
  if (/^@(claspo|popsmith)\//.test(request)) {
    const modules = Object.entries(SDK_FOLDERS).flatMap(([name, root]) =>
      filesBelow(root)
        .filter((file) => file.endsWith('.ts') && !/\.(test|d)\.ts$/.test(file))
        .map((file) => `${name}/${withoutExtension(file)}`),
    );
    const namesakes = modules.filter((path) => basename(path) === basename(request));
    return didYouMean(request, namesakes.length ? namesakes : modules);
  }
  if (!request.startsWith('.')) return 'Install the package, or correct its name.';
  const siblings = entriesOf(join(folder, dirname(request))).filter(extname);
  return didYouMean(
    request,
    siblings.map((name) => `${posix.dirname(request)}/${withoutExtension(name)}`),
  );
}

export const suggestImport = (request: string, folder: string): Pick<Finding, 'cause' | 'fix'> => ({
  cause: `Cannot find "${request}".`,
  fix: fixFor(request, folder),
});
