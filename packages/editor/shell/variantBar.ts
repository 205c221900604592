// The ways into A/B tests that the first screen has. Their code comes on demand.
import { t } from '@popsmith/ui/i18n/t';
import { icon } from '@popsmith/ui/icon';
import { toastError } from '@popsmith/ui/toast';
import { html, nothing } from 'lit';
import { FlaskConical } from 'lucide';
import type { VariantHost } from '../variants/types';
import { variantBarOf } from '../variants/variantBarOf';
import { lazily, loadOnDemand } from './lazily';

export const variantBar = (host?: VariantHost): unknown =>
  host?.variants.hasAny ? lazily(variantBarOf(host)) : nothing;

/** Once there is a variant, the bar takes its place. */
export function firstVariantButton(host?: VariantHost): unknown {
  if (!host || host.variants.hasAny) return nothing;
  const add = (): unknown =>
    loadOnDemand()
      .then(({ addVariant }) => addVariant(host))
      .catch(toastError);
  return html`<button class="quiet" title=${t('A/B test')} @click=${add}>
    ${icon(FlaskConical)}<span class="wide">${t('A/B test')}</span>
  </button>`;
}
