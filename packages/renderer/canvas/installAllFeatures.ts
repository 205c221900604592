import { FORMATS } from '@claspo/common/validation/formats';
import installConditions from '../parts/conditions';
import { registry } from '../widget/registry';

/** Where weight is no concern (editor, tests), the core gets all that a release would pick from. */
export function installAllFeatures(): void {
  installConditions();
  Object.assign(registry.formats, FORMATS);
}
