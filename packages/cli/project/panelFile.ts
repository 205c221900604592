import { join } from 'node:path';
import { findScript, readText } from '../support/files';

export const findPanelFile = (root: string): string | undefined =>
  findScript(join(root, 'quickstart/frontend/src/config/components-panel'));

/** The components that the panel's entries bring with them, which `useComponents` need not repeat. */
export function dependentNames(root: string): string[] {
  const file = findPanelFile(root);
  const lists = (file ? readText(file) : '').match(/dependentComponentNames['"]?:\s*\[[^\]]*/g) ?? [];
  return lists.flatMap((list) => list.split('[')[1]?.match(/\w+/g) ?? []);
}
