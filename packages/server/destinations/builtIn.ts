import type { AnyDestination } from './defineDestination';
import { webhook } from './webhook';

/** In the order of the menu. Those that need the server's own services are added in createServices.ts. */
export const BUILT_IN_DESTINATIONS: AnyDestination[] = [webhook];
