import { html, nothing } from 'lit';
import type { VariantHost } from './types';

/** The bar's element, for a widget that has variants. Its code comes on demand. */
export const variantBarOf = (host?: VariantHost): unknown =>
  host?.variants.hasAny ? html`<ps-variant-bar .host=${host} .list=${host.variants.list}></ps-variant-bar>` : nothing;
