import { expect, onTestFinished } from 'vitest';
import { scoresOf } from '../support/rooms.js';
import type { Facts } from './fixtures.js';
import { askServer, playerWith } from './observations.js';
import { ME, openSite } from './site.js';

/** Serves a fixture at its own time: all is as it was recorded, and its game and its room are played to the end. */
export async function expectToCarryOn({ now, people, server }: Facts, dataDir: string, stateUrl?: string) {
  const site = await openSite(dataDir, now, { stateUrl });
  onTestFinished(site.stop);
  expect(await askServer(site, people)).toMatchObject(server);

  const [ada, bo] = [playerWith(site, people.cookies.ada), playerWith(site, people.cookies.bo)];
  // What a migration made of the cards is what their logs give.
  const cardsOfAda = async () => (await ada.request('GET', `${ME}/export`)).json.cards;
  const [cards, { scheduler }] = [await cardsOfAda(), (await ada.request('GET', ME)).json];
  for (const next of ['fsrs', 'sm2', scheduler]) await ada.request('PATCH', ME, { scheduler: next });
  expect(await cardsOfAda()).toEqual(cards);

  const results = [];
  for (const answer of people.gameAnswers) {
    // The first was answered before, and that answer stands.
    const selectedOptionId = (answer.selectedOptionId + (results.length === 0 ? 3 : 0)) % 4;
    results.push((await ada.request('POST', '/api/v1/game/answer', { ...answer, selectedOptionId })).json);
  }
  expect(results).toMatchObject([{ isCorrect: false }, { score: 1 }, { score: 2 }]);

  await bo.enter(people.room.code);
  bo.send('game:answer', people.room.answerOfBo);
  expect(scoresOf(await bo.next('game:answer_result'))).toEqual(['Ada 1', 'Bo 0']);
  expect((await ada.request('GET', `${ME}/stats`)).json).toMatchObject({ games: 3, wins: 1 });
}
