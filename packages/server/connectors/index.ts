import type { AnyDestination } from '../destinations/defineDestination';
import { brevo } from './brevo';
import { klaviyo } from './klaviyo';
import { listmonk } from './listmonk';
import { mailchimp } from './mailchimp';
import { slack } from './slack';

/** In the order of the menu. */
export const CONNECTORS: AnyDestination[] = [mailchimp, brevo, klaviyo, listmonk, slack];
