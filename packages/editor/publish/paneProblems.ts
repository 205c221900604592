import type { Problem } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { controlsIn, resolveModel, type ResolvedItem } from '@claspo/common/manifest/resolveModel';
import { own } from '@claspo/common/utils/objects';
import { tabsOf } from '../pane/paneModels';
import { checkItems } from '../pane/runtime/checkControl';
import { registryOf } from '../pane/runtime/Registry';
import { nodeScope } from '../pane/scopes/nodeScope';
import type { Scope } from '../pane/scopes/Scope';
import { widgetScope } from '../pane/scopes/widgetScope';
import { displayModel } from '../settings/displayModel';
import type { EditorStore } from '../state/types';

async function problemsIn(items: ResolvedItem[], scope: Scope): Promise<Problem[]> {
  return (await checkItems(items, scope)).map(({ path, trail, message }) => ({
    ...(scope.nodeId !== undefined && { nodeId: scope.nodeId }),
    path: path.join(),
    message: `${trail.join(' › ')}: ${message}`,
  }));
}

/** What the panes of every node, on desktop and mobile, and the display rules find wrong. */
export async function paneProblems(store: EditorStore): Promise<Problem[]> {
  const registry = registryOf(store);
  await registry.ready;
  const { widget, manifests } = store.state;

  const controlsByComponent = new Map<string, ResolvedItem[]>();
  const controlsOf = (name: string): ResolvedItem[] => {
    const manifest = own(manifests, name);
    if (manifest && !controlsByComponent.has(name)) {
      const all = (['desktop', 'mobile'] as const).flatMap((environment) =>
        controlsIn(Object.values(tabsOf(manifest, environment, registry.additions)).flat()),
      );
      controlsByComponent.set(name, [...new Map(all.map((model) => [JSON.stringify(model), model])).values()]);
    }
    return controlsByComponent.get(name) ?? [];
  };

  const found = await Promise.all([
    ...[...walkNodes(widget.document.views)].map(({ node }) =>
      problemsIn(controlsOf(node.name), nodeScope(store, node.id)),
    ),
    problemsIn(resolveModel(displayModel(), 'desktop'), widgetScope(store)),
  ]);
  // While mobile has desktop's styles, one mistake would be listed for both.
  return found.flatMap((problems) =>
    problems.filter(({ message }, index) => problems.findIndex((other) => other.message === message) === index),
  );
}
