import * as openid from 'openid-client';
import { z } from 'zod';
import type { Identity } from './accounts.js';
import type { Provider } from './providers.js';

/** The secrets of one attempt to sign in, which the browser keeps until it comes back. */
interface Attempt {
  state: string;
  nonce: string;
  verifier: string;
}

const TIMEOUT_SECONDS = 10;

const optionalText = z.string().optional().catch(undefined);
const claimsSchema = z.object({ email: optionalText, name: optionalText });
const githubUserSchema = claimsSchema.extend({ id: z.int(), login: optionalText });

/** The authorization code flow with PKCE, against one provider. No token of the provider's is kept. */
export class SignInClient {
  #configuration: openid.Configuration | undefined;

  constructor(
    private readonly provider: Provider,
    private readonly callback: string,
  ) {}

  async begin(): Promise<{ url: URL; attempt: Attempt }> {
    const attempt = {
      state: openid.randomState(),
      nonce: openid.randomNonce(),
      verifier: openid.randomPKCECodeVerifier(),
    };
    const url = openid.buildAuthorizationUrl(await this.#configure(), {
      redirect_uri: this.callback,
      state: attempt.state,
      code_challenge: await openid.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: 'S256',
      // GitHub gives the public profile without any scope.
      ...(this.provider.id !== 'github' && { scope: 'openid email profile', nonce: attempt.nonce }),
    });
    return { url, attempt };
  }

  /** `query` is that of the request to the callback. */
  async finish(query: string, { state, nonce, verifier }: Attempt): Promise<Identity> {
    const { id: provider } = this.provider;
    const configuration = await this.#configure();
    const { issuer, userinfo_endpoint } = configuration.serverMetadata();
    const tokens = await openid.authorizationCodeGrant(configuration, new URL(this.callback + query), {
      expectedState: state,
      pkceCodeVerifier: verifier,
      ...(provider !== 'github' && { expectedNonce: nonce }),
    });
    if (provider === 'github') {
      const response = await openid.fetchProtectedResource(
        configuration,
        tokens.access_token,
        this.#githubUser(),
        'GET',
      );
      const { id, name, login, email } = githubUserSchema.parse(await response.json());
      return { provider, issuer, subject: String(id), name: name ?? login, email };
    }
    const claims = tokens.claims() as openid.IDToken;
    // Many providers keep names out of the ID token (OpenID Connect Core, section 5.4). They are not essential.
    const more =
      userinfo_endpoint && claims.email === undefined
        ? await openid.fetchUserInfo(configuration, tokens.access_token, claims.sub).catch(() => ({}))
        : {};
    return { provider, issuer, subject: claims.sub, ...claimsSchema.parse({ ...more, ...claims }) };
  }

  /** At first use, so that a provider which is down keeps nobody from studying. */
  async #configure(): Promise<openid.Configuration> {
    const { id, address, clientId, clientSecret } = this.provider;
    if (this.#configuration) return this.#configuration;
    const isLocal = address.protocol === 'http:';
    const options = { timeout: TIMEOUT_SECONDS, execute: isLocal ? [openid.allowInsecureRequests] : [] };
    const server =
      id === 'github'
        ? describeGithub(address)
        : (await openid.discovery(address, clientId, clientSecret, undefined, options)).serverMetadata();
    // Basic is the default of OpenID Connect, but Google and GitHub document the secret as a form field.
    const isBasic =
      id === 'oidc' &&
      (server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true);
    const authentication = (isBasic ? openid.ClientSecretBasic : openid.ClientSecretPost)(clientSecret);
    const configuration = new openid.Configuration(
      { ...server } as openid.ServerMetadata,
      clientId,
      {},
      authentication,
    );
    configuration.timeout = TIMEOUT_SECONDS;
    if (isLocal) openid.allowInsecureRequests(configuration);
    this.#configuration = configuration;
    return configuration;
  }

  #githubUser(): URL {
    const { address } = this.provider;
    return new URL(address.host === 'github.com' ? 'https://api.github.com/user' : '/api/v3/user', address);
  }
}

/** GitHub speaks plain OAuth 2. */
function describeGithub({ origin }: URL): openid.ServerMetadata {
  const issuer = `${origin}/login/oauth`;
  return { issuer, authorization_endpoint: `${issuer}/authorize`, token_endpoint: `${issuer}/access_token` };
}
