import { createHash, generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

// Both providers listen on loopback. No test contacts Google or GitHub.

export const CLIENT = { id: 'lemongrove', secret: 'a-secret-that-must-not-leak' };

async function listen(listener?: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { server, address, stop: () => void server.close().closeAllConnections() };
}

const LOGIN_PAGE = `<!doctype html><title>School</title>
  <form method="post"><label>User <input name="user"></label><button>Let me in</button></form>`;

/** A real OpenID provider, which lets anyone in by name. `register` is called once the site's address is known. */
export async function startOpenIdProvider() {
  const { server, address, stop } = await listen();
  function register(base: string) {
    const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
    const provider = new Provider(address, {
      clients: [
        {
          client_id: CLIENT.id,
          client_secret: CLIENT.secret,
          redirect_uris: [`${base}/sign-in/oidc/callback`],
        },
      ],
      jwks: { keys: [key] },
      cookies: { keys: ['test'] },
      pkce: { required: () => true },
      claims: { email: ['email'], profile: ['name'] },
      features: { devInteractions: { enabled: false } },
      ttl: { Interaction: 600, Session: 600, Grant: 600, AccessToken: 600, IdToken: 600 },
      findAccount: (_: unknown, sub: string) => ({
        accountId: sub,
        claims: () => ({ sub, name: sub.toUpperCase(), email: `${sub}@school.example` }),
      }),
    });
    const handle = provider.callback();
    server.on('request', async (request, response) => {
      if (!request.url!.startsWith('/interaction/')) return handle(request, response);
      if (request.method === 'GET') return response.setHeader('content-type', 'text/html').end(LOGIN_PAGE);
      const accountId = new URLSearchParams(await text(request)).get('user');
      const grant = new provider.Grant({ accountId, clientId: CLIENT.id });
      grant.addOIDCScope('openid email profile');
      await provider.interactionFinished(request, response, {
        login: { accountId },
        consent: { grantId: await grant.save() },
      });
    });
  }
  return { address, register, stop };
}

/** Follows a sign-in at that provider as a browser would, and gives the address that it sends the browser back to. */
export async function logInAt(start: string, user: string) {
  const cookies = new Map<string, string>();
  let url = new URL(start);
  while (url.origin === new URL(start).origin) {
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { cookie: [...cookies.values()].join('; ') },
      ...(url.pathname.startsWith('/interaction/') && {
        method: 'POST',
        body: new URLSearchParams({ user }),
      }),
    });
    for (const cookie of response.headers.getSetCookie())
      cookies.set(cookie.split('=')[0]!, cookie.split(';')[0]!);
    if (!response.headers.has('location')) throw new Error(await response.text());
    url = new URL(response.headers.get('location')!, url);
  }
  return url;
}

/** Answers as GitHub does: no ID token, a numeric id, perhaps no email, and errors with status 200. */
export async function startGithubMock() {
  const codes = new Map<string, { challenge: string; user: object }>();
  const tokens = new Map<string, object>();
  const running = await listen(async (request, response) => {
    const answer = (body: object) =>
      response.setHeader('content-type', 'application/json').end(JSON.stringify(body));
    if (request.url === '/api/v3/user') {
      const user = tokens.get(request.headers.authorization!.replace('Bearer ', ''));
      return user && request.headers['user-agent'] ? answer(user) : response.writeHead(401).end();
    }
    const form = new URLSearchParams(await text(request));
    const grant = codes.get(form.get('code')!);
    codes.delete(form.get('code')!);
    const challenge = createHash('sha256')
      .update(form.get('code_verifier') ?? '')
      .digest('base64url');
    const isRight =
      request.url === '/login/oauth/access_token' && form.get('client_secret') === CLIENT.secret;
    if (!isRight || grant?.challenge !== challenge) return answer({ error: 'bad_verification_code' });
    const token = randomUUID();
    tokens.set(token, grant.user);
    return answer({ access_token: token, scope: '', token_type: 'bearer' });
  });
  /** The user agrees on the page at `start`. Gives the address that the browser is sent back to. */
  function approve(start: string, user: object) {
    const query = new URL(start).searchParams;
    const code = randomUUID();
    codes.set(code, { challenge: query.get('code_challenge')!, user });
    return new URL(`${query.get('redirect_uri')}?code=${code}&state=${query.get('state')}`);
  }
  return { ...running, approve };
}
