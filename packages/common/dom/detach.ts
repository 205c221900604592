/** Takes a node out of its parent, if it has one. On a page with Prototype, `node.remove()` throws if it has none. */
export function detach(node: Node | null | undefined): void {
  node?.parentNode?.removeChild(node);
}
