import { Gate } from '@claspo/common/conditions/Gate';
import { registry } from '../widget/registry';

export default function install(): void {
  registry.Gate = Gate;
}
