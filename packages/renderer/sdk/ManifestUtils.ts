import type { Group } from '@claspo/common/manifest/controls';

/** The same controls for desktop and for mobile. Takes the controls themselves, or a desktop group of them. */
export function cloneControlsToAllEnvs<const Item extends { type: string }>(
  controls: readonly (Item | Group<Item>)[],
): Group<Item>[] {
  const isEnvironmentGroup = (item: Item | Group<Item>): item is Group<Item> =>
    item.type === 'GROUP' && (item as Group<Item>).propPath?.[0] === 'adaptiveStyles';
  const children = controls.flatMap((item) => {
    if (!isEnvironmentGroup(item)) return [item];
    return item.propPath?.[1] === 'mobile' ? [] : item.children;
  });
  return ['desktop', 'mobile'].map((environment) => ({
    type: 'GROUP',
    propPath: ['adaptiveStyles', environment],
    children,
  }));
}
