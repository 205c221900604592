import { basename, join } from 'node:path';
import { SCRIPT_EXTENSIONS } from '../support/paths';

export type CompanionKind = 'rules' | 'editor';

/** `IbanComponent`, and `Iban` as in `Iban.manifest.ts`. */
export const stemsOf = (name: string): string[] => [...new Set([name, name.replace(/(?<=.)Component$/, '')])];

/** The scripts among `files` that are named as one of this kind is, whatever comes before the dot. */
export const filesOfKind = (files: string[], kind: CompanionKind): string[] =>
  files.filter((file) => new RegExp(`(^|\\.)${kind}\\.[cm]?[jt]sx?$`, 'i').test(basename(file)));

/** A component's rules or editor file, named after its folder, that without "Component", or its manifest's file. */
export function findCompanion(folder: string, files: string[], kind: CompanionKind): string | undefined {
  const manifestStems = files.flatMap((file) => /^([^/]+)\.manifest\.\w+$/.exec(file)?.[1] ?? []);
  const found = [...stemsOf(basename(folder)), ...manifestStems]
    .flatMap((stem) => SCRIPT_EXTENSIONS.map((extension) => `${stem}.${kind}${extension}`))
    .find((file) => files.includes(file));
  return found && join(folder, found);
}
