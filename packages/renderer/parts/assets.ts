import { assetUrl } from '../sdk/assetUrl';
import { registry } from '../widget/registry';

export default function install(): void {
  registry.assetUrl = assetUrl;
}
