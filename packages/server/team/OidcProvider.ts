import type { Configuration } from 'openid-client';
import { z } from 'zod';
import { newSecret } from '../access/secrets';
import type { OidcSettings } from '../setup/oidcSettings';

const TIMEOUT_SECONDS = 10;

/** What ties the provider's answer to the browser that set out. */
export const Checks = z.object({ state: z.string(), nonce: z.string(), verifier: z.string() });
type Checks = z.infer<typeof Checks>;

export interface Identity {
  issuer: string;
  subject: string;
  /** Only an address that the provider has verified. */
  email?: string;
}

/** Most servers have no provider, and start sooner without the library. */
const library = () => import('openid-client');

/** The authorization code flow with PKCE. */
export class OidcProvider {
  #configuration?: Promise<Configuration>;

  constructor(private settings: OidcSettings) {}

  /** Answers where to send the browser. */
  async start(redirectUri: string): Promise<{ url: string; checks: Checks }> {
    const { buildAuthorizationUrl, calculatePKCECodeChallenge } = await library();
    const checks = { state: newSecret(), nonce: newSecret(), verifier: newSecret() };
    const url = buildAuthorizationUrl(await this.#configure(), {
      redirect_uri: redirectUri,
      scope: 'openid email',
      state: checks.state,
      nonce: checks.nonce,
      code_challenge: await calculatePKCECodeChallenge(checks.verifier),
      code_challenge_method: 'S256',
    });
    return { url: url.href, checks };
  }

  /** `callback` is the address that the browser came back to. */
  async finish(callback: URL, { state, nonce, verifier }: Checks): Promise<Identity> {
    const { authorizationCodeGrant, fetchUserInfo } = await library();
    const configuration = await this.#configure();
    const tokens = await authorizationCodeGrant(configuration, callback, {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: verifier,
    });
    const claims = tokens.claims();
    if (!claims) throw new Error('The provider sent no ID token.');
    const saysAll = 'email' in claims && 'email_verified' in claims;
    const asksAgain = !saysAll && configuration.serverMetadata().userinfo_endpoint;
    const about = asksAgain ? await fetchUserInfo(configuration, tokens.access_token, claims.sub) : claims;
    // Amazon Cognito sends the flag as text.
    const isVerified = about.email_verified === true || about.email_verified === 'true';
    const email = isVerified && typeof about.email === 'string' ? about.email : undefined;
    return { issuer: claims.iss, subject: claims.sub, email };
  }

  /** Asked at the first sign-in, and again after a failure, so that the server starts while the provider is down. */
  #configure(): Promise<Configuration> {
    this.#configuration ??= this.#discover().catch((error: unknown) => {
      this.#configuration = undefined;
      throw error;
    });
    return this.#configuration;
  }

  async #discover(): Promise<Configuration> {
    const { allowInsecureRequests, ClientSecretBasic, ClientSecretPost, discovery, None } = await library();
    const { issuer, clientId, clientSecret } = this.settings;
    const url = new URL(issuer);
    return discovery(
      url,
      clientId,
      undefined,
      (server, ...request) => {
        const takesPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
        const withSecret = takesPost ? ClientSecretPost : ClientSecretBasic;
        return (clientSecret ? withSecret(clientSecret) : None())(server, ...request);
      },
      // The settings allow http on loopback only.
      { timeout: TIMEOUT_SECONDS, execute: url.protocol === 'http:' ? [allowInsecureRequests] : [] },
    );
  }
}
