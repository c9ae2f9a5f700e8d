import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { SignInClient } from '../../../src/learners/account/sign-in/client.js';
import { describeFailure } from '../../../src/learners/account/sign-in/failure.js';
import { listProviders } from '../../../src/learners/account/sign-in/providers.js';
import { spawnCli } from '../../support/cli.js';
import { scratchFolder } from '../../support/files.js';
import { DAY, DOG, GOOSE, ME, smallSite, type Visitor, visitor } from '../../support/learners.js';
import { CLIENT, logInAt, startGithubMock, startOpenIdProvider } from '../../support/providers.js';
import { BASE } from '../../support/stores.js';

let school: Awaited<ReturnType<typeof startOpenIdProvider>>;
let github: Awaited<ReturnType<typeof startGithubMock>>;
beforeAll(async () => {
  [school, github] = [await startOpenIdProvider(), await startGithubMock()];
  school.register(BASE);
});
afterAll(() => {
  school.stop();
  github.stop();
});

const site = (more = {}) =>
  smallSite({
    logLevel: 'error',
    settings: {
      oidcIssuer: school.address,
      oidcClientId: CLIENT.id,
      oidcClientSecret: CLIENT.secret,
      githubUrl: github.address,
      githubClientId: CLIENT.id,
      githubClientSecret: CLIENT.secret,
      ...more,
    },
  });
const begin = async (browser: Visitor, provider: string) =>
  (await browser.page(`/sign-in/${provider}`)).headers.location!;
const comeBack = (browser: Visitor, url: URL) => browser.page(url.pathname + url.search);
const signInAtSchool = async (browser: Visitor, user: string) =>
  comeBack(browser, await logInAt(await begin(browser, 'oidc'), user));
const signInAtGithub = async (browser: Visitor, user: object) =>
  comeBack(browser, github.approve(await begin(browser, 'github'), user));

test('a first sign-in keeps the anonymous learner’s progress, under a new token', async () => {
  const { ann, bob } = await site();
  await ann.review(DOG, 4);
  const { id } = await ann.json(ME);
  Object.assign(bob.cookies, ann.cookies);
  expect((await signInAtSchool(ann, 'ann')).headers.location).toBe('/account?done=signed-in');
  expect(await ann.json(ME)).toMatchObject({
    id,
    name: 'ANN',
    anonymous: false,
    identities: [{ provider: 'oidc', email: 'ann@school.example' }],
  });
  expect((await ann.stats()).reviews).toBe(1);
  expect(Object.keys(ann.cookies)).toEqual(['lemongrove_learner']);
  expect((await bob.json(ME)).id).not.toBe(id);
});

test('on a second device, anonymous progress merges into the account as one log', async () => {
  const { ann: phone, bob: laptop, clock } = await site();
  for (const daysAgo of [22, 15]) await phone.review(DOG, 4, clock.now - daysAgo * DAY);
  await signInAtSchool(phone, 'ann');
  await laptop.send('PATCH', ME, { timeZone: 'Europe/Rome' });
  await laptop.review(DOG, 4, clock.now - 21 * DAY);
  await laptop.review(GOOSE, 4);
  await laptop.send('POST', `${ME}/decks`, { title: 'Mine', language: 'it', text: 'oca' });
  await signInAtSchool(laptop, 'ann');

  const data = await phone.json(`${ME}/export`);
  expect(data).toMatchObject({
    learner: { timeZone: 'Europe/Rome' },
    cards: [{ cardId: DOG, interval: 15, repetitions: 3 }, { cardId: GOOSE }],
    decks: [{ title: 'Mine' }],
    reviews: { length: 4 },
  });
  expect(await laptop.json(`${ME}/export`)).toEqual(data);

  const token = laptop.cookies.lemongrove_learner!;
  await laptop.submit('/account/sign-out');
  laptop.cookies.lemongrove_learner = token;
  expect([(await laptop.stats()).reviews, (await phone.stats()).reviews]).toEqual([0, 4]);
});

test('merged cards follow the account’s scheduler, and of two suspensions the later stands', async () => {
  const { ann: phone, bob: laptop, clock } = await site();
  const suspend = (who: Visitor, cardId: string, suspended: boolean, daysAgo: number) =>
    who.send('POST', '/api/v1/reviews/suspensions', {
      cardId,
      suspended,
      changedAt: clock.now - daysAgo * DAY,
    });
  await signInAtSchool(phone, 'ann');
  await phone.send('PATCH', ME, { scheduler: 'fsrs' });
  await suspend(phone, DOG, false, 2);
  await suspend(laptop, DOG, true, 1);
  await laptop.review(GOOSE, 5);
  await signInAtSchool(laptop, 'ann');
  expect(await phone.json(`${ME}/export`)).toMatchObject({
    learner: { scheduler: 'fsrs' },
    cards: [
      { cardId: DOG, suspended: true },
      { cardId: GOOSE, interval: 8 },
    ],
  });
});

test('a learner has several identities, with or without an email; a shared email joins nobody', async () => {
  const { app, ann, bob } = await site();
  await signInAtGithub(ann, { id: 1, login: 'octo', name: null, email: null });
  await signInAtSchool(ann, 'ann');
  const me = await ann.json(ME);
  expect(me).toMatchObject({
    name: 'octo',
    identities: [{ provider: 'github', email: null }, { provider: 'oidc' }],
  });
  const elsewhere = visitor(app);
  await signInAtGithub(elsewhere, { id: 1, login: 'renamed' });
  expect((await elsewhere.json(ME)).id).toBe(me.id);
  await signInAtGithub(bob, { id: 2, login: 'octo', email: 'ann@school.example' });
  expect((await bob.json(ME)).id).not.toBe(me.id);
});

test('signing in to another account switches to it, and merges nothing', async () => {
  const { ann, bob } = await site();
  await signInAtGithub(ann, { id: 1 });
  await signInAtGithub(bob, { id: 2 });
  await bob.review(DOG, 4);
  await signInAtGithub(bob, { id: 1 });
  expect([(await bob.json(ME)).id, (await bob.stats()).reviews]).toEqual([(await ann.json(ME)).id, 0]);
  await signInAtGithub(bob, { id: 2 });
  expect((await bob.stats()).reviews).toBe(1);
});

test('after erasure the same identity starts from nothing', async () => {
  const { ann } = await site();
  await signInAtGithub(ann, { id: 1 });
  await ann.review(DOG, 4);
  expect((await ann.submit('/account/erase')).statusCode).toBe(400);
  await ann.submit('/account/erase', { confirmed: 'on' });
  await signInAtGithub(ann, { id: 1 });
  expect((await ann.stats()).reviews).toBe(0);
});

test('an answer meant for another browser, a changed one, a used one or a refusal signs nobody in', async () => {
  const { ann, bob } = await site();
  const forAnn = await logInAt(await begin(ann, 'oidc'), 'ann');
  const attempt = { ...ann.cookies };
  expect((await comeBack(bob, forAnn)).statusCode).toBe(400);
  await begin(bob, 'oidc');
  expect((await comeBack(bob, forAnn)).statusCode).toBe(400);

  const changed = github.approve(await begin(bob, 'github'), { id: 1 });
  changed.searchParams.set('code', 'other');
  expect((await comeBack(bob, changed)).statusCode).toBe(400);
  await begin(bob, 'github');
  expect((await bob.page('/sign-in/github/callback?error=access_denied')).headers.location).toContain(
    'cancelled',
  );
  expect((await signInAtGithub(bob, { message: 'no id' })).statusCode).toBe(400);

  expect((await comeBack(ann, forAnn)).statusCode).toBe(303);
  Object.assign(bob.cookies, attempt);
  expect((await comeBack(bob, forAnn)).statusCode).toBe(400);
  expect((await bob.json(ME)).anonymous).toBe(true);
});

test('a provider that is down, or a wrong secret, is reported and harms nothing', async () => {
  const gone = await startGithubMock();
  gone.stop();
  const { ann } = await site({ oidcIssuer: gone.address, githubClientSecret: 'wrong' });
  await ann.review(DOG, 4);
  expect((await ann.page('/sign-in/oidc')).statusCode).toBe(503);
  expect((await signInAtGithub(ann, { id: 1 })).body).toMatch(/did not succeed.*href="\/sign-in\/github"/s);
  expect((await ann.stats()).reviews).toBe(1);
});

function clientOf(id: 'google' | 'github' | 'oidc', address: string, clientSecret = CLIENT.secret) {
  const provider = { id, name: id, address: new URL(address), clientId: CLIENT.id, clientSecret };
  return new SignInClient(provider, `${BASE}/sign-in/${id}/callback`);
}

test('with Google the secret is a form field, and the identity is that of the ID token', async () => {
  const google = await startOpenIdProvider('google');
  onTestFinished(google.stop);
  google.register(BASE);
  const client = clientOf('google', google.address);
  const { url, attempt } = await client.begin();
  expect(await client.finish((await logInAt(url.href, 'ann')).search, attempt)).toEqual({
    provider: 'google',
    issuer: google.address,
    subject: 'ann',
    name: 'ANN',
    email: 'ann@school.example',
  });
});

test('GitHub’s `iss` may be missing but not another’s, and the operator learns why a sign-in failed', async () => {
  async function outcome(change: (query: URLSearchParams) => void, secret?: string) {
    const client = clientOf('github', github.address, secret);
    const { url, attempt } = await client.begin();
    const back = github.approve(url.href, { id: 2 ** 40 });
    change(back.searchParams);
    return client.finish(back.search, attempt).then(({ subject }) => subject, describeFailure);
  }
  expect(await outcome((query) => query.delete('iss'))).toBe('1099511627776');
  expect(await outcome((query) => query.set('iss', school.address))).toContain('unexpected "iss"');
  expect(await outcome((query) => query.set('error', 'application_suspended'))).toBe('application_suspended');
  expect(await outcome(() => {}, 'wrong')).toBe('incorrect_client_credentials');
});

test.each([
  [{ googleClientId: 'a' }, '--google-client-secret'],
  [{ githubClientSecret: 'b' }, '--github-client-id'],
  [{ oidcClientId: 'a', oidcClientSecret: 'b' }, '--oidc-issuer'],
  [{ oidcClientId: 'a', oidcClientSecret: 'b', oidcIssuer: 'http://school.example' }, 'https'],
])('the settings %j are refused, naming %s', (settings, named) => {
  expect(() => listProviders(settings)).toThrow(named);
});

test('help names the variable of a secret and not its value', async () => {
  const env = { LEMONGROVE_GOOGLE_CLIENT_SECRET: CLIENT.secret };
  const { stdout } = await spawnCli(scratchFolder(), ['serve', '--help'], { env }).done;
  expect(stdout).toContain('LEMONGROVE_GOOGLE_CLIENT_SECRET');
  expect(stdout).not.toContain(CLIENT.secret);
});
