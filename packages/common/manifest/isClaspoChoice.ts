import type { Manifest } from './types';

/** Whether a manifest describes a choice field in Claspo's way. No built-in's does. */
export function isClaspoChoice(manifest: Manifest | undefined): boolean {
  const control = (manifest?.props ?? manifest?.defaultProps)?.control ?? {};
  return (
    manifest?.componentType === 'MULTIPLE_INPUT' ||
    'multipleChoice' in control ||
    'optionsAlphabeticSort' in control ||
    ('options' in control && 'integrationName' in control)
  );
}
