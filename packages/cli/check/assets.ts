import { assetFileOf, isUrl } from '../build/editorFiles';
import { gzipSize } from '../build/sizes';
import { didYouMean } from '../support/findings';
import { kilobytes } from '../support/terminal';
import { matchesIn, type Remark, type Subject } from './Subject';

const DEFAULT_BUDGET = 8000;

export function* checkAssets(subject: Subject): Generator<Remark> {
  const { manifest, code, component } = subject;
  const assets = component.source.files.filter((file) => file.startsWith('assets/'));
  const { icon, thumbnail } = manifest.metaDescription ?? {};
  for (const path of [icon, thumbnail, ...matchesIn(code, /\.assets\(["']([^"']+)["']\)/g)]) {
    if (!path || isUrl(path) || path.startsWith('<')) continue;
    const file = assetFileOf(path);
    if (assets.some((asset) => asset === file || asset.startsWith(`${file.replace(/\/$/, '')}/`))) continue;
    yield {
      ...subject.placeOf(path),
      cause: `"${path}" is not in the component's assets/ folder.`,
      fix: `${didYouMean(file, assets) ?? ''} Add the file, or correct the path.`.trim(),
    };
  }
}

export function* checkBudget({ built, component, result }: Subject): Generator<Remark> {
  const budget = result.project.config.componentBudget ?? DEFAULT_BUDGET;
  const size = gzipSize(built.part.code);
  if (size <= budget) return;
  yield {
    file: component.source.mainFile,
    cause: `The component is ${kilobytes(size)} gzipped (${size} bytes), over its budget of ${kilobytes(budget)}.`,
    fix: 'Load large libraries with import(), move images to assets/, or raise componentBudget in claspo.config.js.',
  };
}
