import type { FastifyReply, FastifyRequest } from 'fastify';
import { message } from '../../base/messages/phrase.js';
import { handOverClasses } from '../../classes/personal-data.js';
import { signIn } from '../../learners/account/sign-in/accounts.js';
import type { SignInClient } from '../../learners/account/sign-in/client.js';
import { describeFailure } from '../../learners/account/sign-in/failure.js';
import type { Provider } from '../../learners/account/sign-in/providers.js';
import type { App } from '../context.js';
import { readCookie, setCookie } from '../http/cookies.js';
import { showAccount } from './account-pages.js';
import type { LearnerContext } from './context.js';
import { sendToken, tokenOf } from './identity.js';

const ATTEMPT_LIFE_MS = 15 * 60 * 1000;

/** Without a provider there are no such routes, and the library is not even loaded. */
export async function addSignIn(app: App, context: LearnerContext): Promise<void> {
  for (const provider of context.providers) {
    const { SignInClient } = await import('../../learners/account/sign-in/client.js');
    addProvider(
      app,
      context,
      provider,
      new SignInClient(provider, `${context.base}/sign-in/${provider.id}/callback`),
    );
  }
}

function addProvider(app: App, context: LearnerContext, { id, name }: Provider, client: SignInClient): void {
  const { state, pages, base, now } = context;
  // The attempt lives in the browser that began it: any node can finish it, and no other browser can.
  const cookie = `lemongrove_sign_in_${id}`;
  /** On the account page, where the way to try again is. */
  const fail = (request: FastifyRequest, reply: FastifyReply, key: string): Promise<FastifyReply> =>
    showAccount(context, request, reply, { problem: message(key, { name, base }) });
  const log = (request: FastifyRequest, error: unknown): undefined =>
    void request.log.warn({ provider: id, reason: describeFailure(error) }, 'sign-in failed');

  app.get(`/sign-in/${id}`, { schema: { hide: true } }, async (request, reply) => {
    const begun = await client.begin().catch((error) => log(request, error));
    if (!begun) return fail(request, reply.code(503), 'account.signIn.unreachable');
    const { url, attempt } = begun;
    const value = [attempt.state, attempt.nonce, attempt.verifier].join('.');
    setCookie(context, reply, { name: cookie, value, lifeMs: ATTEMPT_LIFE_MS });
    return reply.redirect(url.href, 303);
  });

  app.get(`/sign-in/${id}/callback`, { schema: { hide: true } }, async (request, reply) => {
    const [expected, nonce, verifier] = readCookie(request, cookie)?.split('.') ?? [];
    if (!expected || !nonce || !verifier) return fail(request, reply.code(400), 'account.signIn.expired');
    setCookie(context, reply, { name: cookie, value: '', lifeMs: 0 });
    const { search, searchParams } = new URL(request.url, base);
    if (searchParams.get('error') === 'access_denied')
      return reply.redirect(`${pages.root}/account?done=cancelled`, 303);

    const identity = await client
      .finish(search, { state: expected, nonce, verifier })
      .catch((error) => log(request, error));
    if (!identity) return fail(request, reply.code(400), 'account.signIn.failed');
    sendToken(context, reply, await signIn(state, identity, tokenOf(request), now(), handOverClasses));
    return reply.redirect(`${pages.root}/account?done=signed-in`, 303);
  });
}
