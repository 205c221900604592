import type { PaneControls } from '@claspo/common/manifest/controls';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl<object, PaneControls['OBJECT']>('OBJECT', { fields: ({ params }) => params.fields ?? [] });
