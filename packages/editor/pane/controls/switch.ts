import { toggleInput } from '../inputs/toggle';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl<boolean>('SWITCH', { render: ({ label, value, set }) => toggleInput(label, !!value, set) });
