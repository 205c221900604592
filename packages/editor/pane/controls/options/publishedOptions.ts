import { sortedOptions } from '@claspo/common/document/options';
import { getAtPath, type PathLike } from '@claspo/common/document/propPath';
import { resolveProps } from '@claspo/common/document/resolveProps';
import type { ControlProps } from '@claspo/common/document/types';
import { placeOf } from '../../../state/nodeIndex';
import { publishedVersions } from '../../../state/published';
import type { ControlContext } from '../../types';

/** The ids of the node's options that visitors may have chosen already. */
export function publishedOptionIds(
  { config, nodeId, manifest }: Pick<ControlContext, 'config' | 'nodeId' | 'manifest'>,
  path: PathLike,
): string[] {
  return publishedVersions(config).flatMap((widget) => {
    const node = placeOf(widget, nodeId)?.node;
    const options = node && getAtPath(resolveProps(node, manifest), path);
    return sortedOptions({ options } as ControlProps).map(({ id }) => id);
  });
}
