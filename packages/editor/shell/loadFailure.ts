import { DRAFT_VARIANT } from '@claspo/common/api/abTests';
import { ApiError } from '@popsmith/ui/api';
import { baseStyles } from '@popsmith/ui/baseStyles';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { html, nothing, render } from 'lit';
import type { EditorConfig } from '../config';

/** What stands in the editor's place when it cannot start. */
export function loadFailure(error: unknown, { homeUrl, variants }: EditorConfig): HTMLElement {
  // The Back button leads here once a winner has been kept.
  const isVariantGone =
    variants && variants.variantId !== DRAFT_VARIANT && error instanceof ApiError && error.status === 404;
  const wayOn = isVariantGone
    ? html`<a class="button primary" href=${variants.urlOf(DRAFT_VARIANT)}>${t('Open the main draft')}</a>`
    : html`<button class="primary" @click=${() => location.reload()}>${t('Try again')}</button>`;
  const host = document.createElement('div');
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [baseStyles.styleSheet as CSSStyleSheet];
  host.style.cssText = 'max-width:440px;margin:auto;padding:20vh 16px';
  render(
    html`<div class="stack" role="alert">
      <h2>${t('The editor could not open this widget')}</h2>
      <p class="notice danger">
        ${isVariantGone ? t('This variant has been deleted, or its test has ended.') : messageOf(error)}
      </p>
      <div class="row">
        ${wayOn} ${homeUrl ? html`<a class="button" href=${homeUrl}>${t('All widgets')}</a>` : nothing}
      </div>
    </div>`,
    root,
  );
  return host;
}
