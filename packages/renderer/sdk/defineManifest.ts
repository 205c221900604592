import type { NodeProps } from '@claspo/common/document/types';
import type { Manifest } from '@claspo/common/manifest/types';

/** Checks a manifest and infers its props: `class Mine extends WcElement<PropsOf<typeof manifest>>`. */
export const defineManifest = <Props extends NodeProps>(manifest: Manifest<Props>): Manifest<Props> => manifest;

export type PropsOf<M> = M extends Manifest<infer Props> ? Props & NodeProps : never;
