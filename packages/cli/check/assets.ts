import { own } from '@claspo/common/utils/objects';
import { isUrl } from '../build/editorFiles';
import { assetFileOf, ownerNameOf, ownerOf } from '../build/findImage';
import { gzipSize } from '../build/sizes';
import { GLOBAL_ASSETS } from '../project/findComponents';
import { didYouMean } from '../support/findings';
import { kilobytes } from '../support/terminal';
import { matchesIn, type Remark, type Subject } from './Subject';

const DEFAULT_BUDGET = 8000;

export function* checkAssets(subject: Subject): Generator<Remark> {
  const { manifest, code, component, result } = subject;
  const assets = component.source.files.filter((file) => file.startsWith('assets/'));
  const { icon, thumbnail } = manifest.metaDescription ?? {};
  for (const path of [icon, thumbnail, ...matchesIn(code, /\.assets\(["']([^"']+)["']\)/g)]) {
    if (!path || isUrl(path) || path.startsWith('<')) continue;
    const file = assetFileOf(path);
    if (assets.some((asset) => asset === file || asset.startsWith(`${file.replace(/\/$/, '')}/`))) continue;
    if (own(result.build.files, path.slice(path.indexOf(GLOBAL_ASSETS)))) continue;
    const namesAnother = [icon, thumbnail].includes(path) && (ownerNameOf(path) ?? manifest.name) !== manifest.name;
    if (namesAnother) {
      // A built-in's own icon stands in for any of Claspo's.
      const owner = ownerOf(path, result.project.components);
      if (owner?.builtIn || owner?.files.includes(file)) continue;
      const cause = owner ? `${owner.name} has no file ${file}.` : `"${path}" names a component that there is not.`;
      yield {
        ...subject.placeOf(path),
        severity: 'warning',
        cause,
        fix: 'Correct the path; until then another icon stands in.',
      };
      continue;
    }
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
