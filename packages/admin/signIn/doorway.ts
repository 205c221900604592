import { query } from '@popsmith/ui/api';
import { t } from '@popsmith/ui/i18n/t';
import { serverUrl } from '@popsmith/ui/serverUrl';
import { css, html, type TemplateResult } from 'lit';
import { adminStyles } from '../shared/adminStyles';
import { logo } from '../shared/brand';
import '../shared/EditorLanguage';

export const doorwayStyles = css`
  ${adminStyles}

  main {
    --ui-control: 40px;
    display: grid;
    grid-template-columns: min(400px, 100%);
    gap: 20px;
    place-content: center;
    min-height: 100dvh;
    padding: 16px;
    background: radial-gradient(60% 50% at 50% 0, #e2e0fc, transparent) var(--ui-sunken);
  }

  .card {
    padding: 36px 32px 32px;
    box-shadow: 0 16px 48px -16px rgb(28 27 41 / 0.18);
    overflow-wrap: anywhere;
  }

  .stack {
    gap: 16px;
  }

  .or {
    color: var(--ui-muted);
    font-size: 12px;

    &::before,
    &::after {
      flex: 1;
      border-top: 1px solid var(--ui-line);
      content: '';
    }
  }

  .links {
    justify-content: space-between;
    margin-bottom: -8px;

    & button {
      min-height: 28px;
      padding: 0;
      border: 0;
      background: none;
      color: var(--ui-accent);
      font-size: 13px;

      &:hover {
        text-decoration: underline;
      }
    }
  }

  ps-editor-language {
    justify-self: center;
  }
`;

/** The page around whatever someone sees before they are signed in. */
export const doorway = (title: string, content: unknown): TemplateResult => html`
  <main>
    <div class="card stack">
      ${logo(44)}
      <h1>${title}</h1>
      ${content}
    </div>
    <ps-editor-language></ps-editor-language>
  </main>
`;

export const providerButton = (provider: string | null | undefined, next?: string): unknown =>
  provider
    ? html`<a class="button" href=${serverUrl(`/api/oidc/start${query({ next })}`)}>
          ${t('Continue with {provider}', { provider })}
        </a>
        <p class="or row">${t('or')}</p>`
    : '';
