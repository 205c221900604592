import { posix } from 'node:path';
import { builtInComponents, type ComponentSource } from '../project/findComponents';
import { toPosix } from '../support/paths';

const IMAGE_TYPES = 'svg|png|jpe?g|webp|avif|gif';

export type ImageKind = 'icon' | 'thumbnail';

/** The file in a component's folder that a manifest or `assets(path)` means. */
export const assetFileOf = (path: string): string =>
  posix.join('assets', toPosix(path).replace(/^(.*?\/)?assets\//, ''));

/** The component that a path such as `/SysTextComponent/assets/icon.svg` names. */
export const ownerNameOf = (path: string): string | undefined => /^\/?([A-Z]\w*)\/assets\//.exec(toPosix(path))?.[1];

/** A built-in counts even if `useComponents` leaves it out. */
export function ownerOf(path: string, components: ComponentSource[]): ComponentSource | undefined {
  const name = ownerNameOf(path);
  const isNamed = (source: ComponentSource): boolean => source.name === name;
  return name ? (components.find(isNamed) ?? builtInComponents().find(isNamed)) : undefined;
}

/** The image that a manifest names, in the component's folder or another's. Else the one that is found by its name. */
export function findImage(
  source: ComponentSource,
  named: string,
  kind: ImageKind,
  components: ComponentSource[],
): { source: ComponentSource; file: string } | undefined {
  const sources = [ownerOf(named, components) ?? source, source];
  const byName = new RegExp(`^(assets/)?${kind}\\.(${IMAGE_TYPES})$`, 'i');
  const matching = (test: (file: string) => boolean): { source: ComponentSource; file: string }[] =>
    sources.flatMap((each) => each.files.filter(test).map((file) => ({ source: each, file })));
  return matching((file) => file === assetFileOf(named))[0] ?? matching((file) => byName.test(file))[0];
}
