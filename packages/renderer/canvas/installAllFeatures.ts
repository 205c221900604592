import { ALL_CHECKS } from '@claspo/common/validation/allChecks';
import installConditions from '../parts/conditions';
import installStyles from '../parts/styles';
import { registry } from '../widget/registry';

/** Where weight is no concern (editor, tests), the core gets all that a release would pick from. */
export function installAllFeatures(): void {
  installConditions();
  installStyles();
  Object.assign(registry, ALL_CHECKS);
}
