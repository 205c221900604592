import { baseStyles } from '@popsmith/ui/baseStyles';
import { t } from '@popsmith/ui/i18n/t';
import { messageOf } from '@popsmith/ui/messageOf';
import { html, nothing, render } from 'lit';

/** What stands in the editor's place when it cannot start. */
export function loadFailure(error: unknown, homeUrl: string | undefined): HTMLElement {
  const host = document.createElement('div');
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [baseStyles.styleSheet as CSSStyleSheet];
  host.style.cssText = 'max-width:440px;margin:auto;padding:20vh 16px';
  render(
    html`<div class="stack" role="alert">
      <h2>${t('The editor could not open this widget')}</h2>
      <p class="notice danger">${messageOf(error)}</p>
      <div class="row">
        <button class="primary" @click=${() => location.reload()}>${t('Try again')}</button>
        ${homeUrl ? html`<a class="button" href=${homeUrl}>${t('All widgets')}</a>` : nothing}
      </div>
    </div>`,
    root,
  );
  return host;
}
