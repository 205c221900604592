import { applyStyles } from '../styles/applyStyles';
import { applyTheme } from '../styles/applyTheme';
import { registry } from '../widget/registry';

export default function install(): void {
  registry.applyStyles = applyStyles;
  registry.applyTheme = applyTheme;
}
