import type { NodeContext } from '../widget/NodeContext';

/** What `assets` does. Only a release whose components call that gets this. */
export const assetUrl = ({ widget, node }: NodeContext, path: string): string =>
  `${widget.options.config.assetsUrl ?? ''}${node.name}/assets/${path.replace(/^(\.?\/)?(assets\/)?/, '')}`;
