import { expect, test } from 'vitest';
import { DAY, DOG, GOOSE, ME, smallSite, type Visitor, visitor } from '../../support/learners.js';

const PAIR = 'source_language=en&target_language=it';
const LIST = `/study/my-cards?${PAIR}`;

const pairOn = async (who: Visitor, path = '/study', headers = {}) => {
  const { body } = await who.send('GET', path, undefined, { accept: 'text/html', ...headers });
  return [...body.matchAll(/<option value="(\w+)" selected/g)].map(([, tag]) => tag).join('→');
};
const languageOn = async (who: Visitor, path = '/progress') =>
  /<html lang="(\w+)"/.exec((await who.page(path)).body)![1];

test('/study opens on the browser’s language, then on the pair last chosen, and on another if only that has cards due', async () => {
  const { ann, clock } = await smallSite();
  expect(await pairOn(ann, '/study', { 'accept-language': 'it-IT' })).toBe('it→en');
  await ann.page('/study?source_language=it&target_language=en');
  await ann.review(DOG, 4);
  expect(await pairOn(ann)).toBe('it→en');

  clock.now += DAY;
  expect(await pairOn(ann)).toBe('en→it');
  expect(await pairOn(ann, '/study?source_language=it&target_language=en')).toBe('it→en');
  await ann.review('it:en:i1:dog', 4, clock.now - DAY);
  await ann.review(GOOSE, 4, clock.now - DAY);
  expect(await pairOn(ann)).toBe('it→en');
  expect((await ann.page('/study')).body).toMatch(/Due in other languages.*English → Italian.*2 due/s);
});

test('the learner’s language follows them to another browser, whichever way it was set', async () => {
  const { app, ann } = await smallSite();
  expect((await ann.send('PATCH', ME, { interfaceLanguage: 'de' })).json().interfaceLanguage).toBe('de');
  const elsewhere = visitor(app);
  elsewhere.cookies.lemongrove_learner = ann.cookies.lemongrove_learner!;
  expect(await languageOn(elsewhere, '/')).toBe('de');
  await ann.submit('/language', { ui: 'fr' });
  expect(await languageOn(elsewhere)).toBe('fr');
  expect((await ann.json(`${ME}/export`)).learner.interfaceLanguage).toBe('fr');
  expect((await elsewhere.json('/manifest.webmanifest')).lang).toBe('fr');
  expect((await ann.stats()).achievements[0].title).toBe('First seed');
  await ann.submit('/account', { interfaceLanguage: '' });
  expect([await languageOn(ann), await languageOn(elsewhere)]).toEqual(['en', 'en']);
  expect((await ann.send('PATCH', ME, { interfaceLanguage: 'tlh' })).json().errors[0].field).toBe(
    'interfaceLanguage',
  );
});

test('the account page shows and sets the scheduler and its target', async () => {
  const { ann } = await smallSite();
  await ann.review(DOG, 4);
  expect((await ann.page('/account')).body).toContain('value="sm2" checked');
  await ann.submit('/account', { scheduler: 'fsrs', targetRetention: '0.8' });
  expect((await ann.page('/account')).body).toMatch(/value="fsrs" checked.*value="0.8" selected>80%/s);
  expect((await ann.page(LIST)).body).toContain('due in 8 days');
});

test('without a script, a card is suspended on its page and resumed in the list', async () => {
  const { ann, clock } = await smallSite();
  for (let daysAgo = 6; daysAgo > 0; daysAgo--) await ann.review(GOOSE, 1, clock.now - daysAgo * DAY);
  await ann.review(DOG, 4);
  const shown = async () => (await ann.page(`/study/cards?${PAIR}`)).body;
  expect(await shown()).toMatch(/often forgotten<\/p>.*>goose</s);
  await ann.submit(`/study/suspend?${PAIR}`, { cardId: GOOSE });
  expect(await shown()).not.toContain('goose');

  const { body } = await ann.page(`${LIST}&only=suspended`);
  expect([body.includes('>l&#39;oca<'), body.includes('cane<')]).toEqual([true, false]);
  const resumed = await ann.submit(`${LIST}&only=suspended&page=2`, { cardId: GOOSE, suspended: 'false' });
  expect((await ann.page(resumed.headers.location!.replace(/#.*/, ''))).body).toContain(
    'There are no such cards',
  );
  expect(await shown()).toContain('>goose<');
});
