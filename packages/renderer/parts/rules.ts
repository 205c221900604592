import { checkBuiltInRules } from '@claspo/common/validation/builtInRules';
import { registry } from '../widget/registry';

export default function install(): void {
  registry.checkBuiltInRules = checkBuiltInRules;
}
