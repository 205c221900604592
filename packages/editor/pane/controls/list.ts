import type { PaneControls } from '@claspo/common/manifest/controls';
import type { PaneApi } from '../types';

export default ({ registerControl }: PaneApi): void =>
  registerControl<unknown[], PaneControls['LIST']>('LIST', { list: true, fields: ({ params }) => params.fields ?? [] });
