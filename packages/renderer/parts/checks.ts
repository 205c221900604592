import { runCustomChecks } from '@claspo/common/validation/runCustomChecks';
import { registry } from '../widget/registry';

export default function install(): void {
  registry.runCustomChecks = runCustomChecks;
}
