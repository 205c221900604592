import type { WidgetNode } from '@claspo/common/document/types';
import type { Manifests, NodeTemplate } from '@claspo/common/manifest/types';
import { own } from '@claspo/common/utils/objects';
import { clone } from './clone';

/** Ten random letters. `randomUUID` is missing on plain HTTP, and every character of an id is sent to every visitor. */
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) =>
    String.fromCharCode('a'.charCodeAt(0) + (byte % 26)),
  ).join('');

/** The manifest's defaults are not copied: left unset, its texts follow the widget's language. */
export function createNode({ name, children, ...rest }: NodeTemplate, manifests: Manifests): WidgetNode {
  const manifest = own(manifests, name);
  const templates = children ?? manifest?.defaultChildren ?? (manifest?.canHaveChildren ? [] : undefined);
  return {
    id: newId(),
    name,
    ...(manifest?.version && { version: manifest.version }),
    props: {},
    ...clone(rest),
    ...(templates && { children: templates.map((template) => createNode(template, manifests)) }),
  };
}
