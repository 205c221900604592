import { styleCloseButton } from '../layouts/styleCloseButton';
import { registry } from '../widget/registry';

export default function install(): void {
  registry.styleCloseButton = styleCloseButton;
}
