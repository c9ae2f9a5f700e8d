import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { State } from '../../src/state/state.js';
import { answersTo, GAME, gather, gatherClass, storedRoom, type TestPlayer } from '../support/rooms.js';
import { BASE, ME, type Site } from './site.js';

const DAY = 86_400_000;

async function succeed(player: TestPlayer, method: string, path: string, body?: object) {
  const { status, json } = await player.request(method, path, body);
  if (status >= 300) throw new Error(`${method} ${path} answered ${status}: ${json.detail}`);
  return json;
}

/** Answers so many of three questions, the first wrongly and the rest rightly. */
async function play(player: TestPlayer, { database }: State, answered: number) {
  const { sessionId } = await succeed(player, 'POST', '/api/v1/game/start', GAME);
  const sessions = database.selectFrom('game_sessions').select('game').where('id', '=', sessionId);
  const rounds: { id: string; correct: number[] }[] = JSON.parse(
    (await sessions.executeTakeFirstOrThrow()).game,
  ).rounds;
  const answers = rounds.map(({ id, correct }, place) => ({
    sessionId,
    questionId: id,
    selectedOptionId: (correct[0]! + (place === 0 ? 1 : 0)) % 4,
  }));
  for (const answer of answers.slice(0, answered))
    await succeed(player, 'POST', '/api/v1/game/answer', answer);
  return answers;
}

async function hangUp(state: State, code: string, players: TestPlayer[]) {
  await Promise.all(players.map((player) => player.drop()));
  while ((await storedRoom(state, code)).seats.some(({ nodes }) => nodes.length > 0)) await sleep(10);
}

/** A teacher whose class waits at a result, with one pupil removed, and whose assignment another has begun. */
async function addClass(site: Site, state: State, now: number) {
  const { code, teacher, pupils } = await gatherClass([site.address], 2, { auto_advance: false });
  const [pupil, removed] = pupils;
  teacher.send('room:start');
  const { id: asked } = await teacher.next('game:question');
  pupil.send('game:answer', answersTo(await storedRoom(state, code), asked).wrong);
  teacher.send('room:remove', { playerId: removed.id });
  await teacher.next('game:answer_result');
  await hangUp(state, code, [teacher, ...pupils]);

  const homework = { ...GAME, title: 'For Friday', due: now + 7 * DAY };
  const { id } = await succeed(teacher, 'POST', '/api/v1/assignments', homework);
  const { sessionId, questions } = await succeed(pupil, 'POST', `/api/v1/assignments/${id}/join`, {
    name: 'Cy',
  });
  await succeed(pupil, 'POST', '/api/v1/game/answer', {
    sessionId,
    questionId: questions[0].questionId,
    selectedOptionId: 0,
  });
  return teacher.cookie;
}

/** On a deck of the teacher's own, some of whose terms no lexicon has. The pupil types one answer. */
async function setAssignment(teacher: TestPlayer, pupil: TestPlayer, now: number) {
  const text = "l'oca - goose\nil limone - lemon\nper favore - please\nmagari - if only";
  const deck = await succeed(teacher, 'POST', `${ME}/decks`, {
    title: 'Lesson 1',
    language: 'it',
    translation_language: 'en',
    text,
  });
  const settings = { ...GAME, deck: deck.id, kind: 'typing', rounds: 4, title: 'For Monday', due: now + DAY };
  const { id } = await succeed(teacher, 'POST', '/api/v1/assignments', settings);
  const { sessionId, questions } = await succeed(pupil, 'POST', `/api/v1/assignments/${id}/join`, {
    name: 'Ada',
  });
  const { questionId } = questions.find(({ prompt }: { prompt: string }) => prompt === 'please');
  await succeed(pupil, 'POST', '/api/v1/game/answer', { sessionId, questionId, text: 'per favor' });
}

/**
 * Ada has an account, reviews, a shared deck, a finished game and one in progress. She is in mid-round against Bo,
 * who is anonymous and has set her an assignment. Gives what their browsers would know, and the answers that they have yet to send.
 */
export async function addPeople(site: Site, state: State, now: number) {
  const { code, players } = await gather([site.address, site.address], { rounds: 1 });
  const [ada, bo] = players;
  await succeed(ada, 'PATCH', ME, { name: 'Ada “🍋”', timeZone: 'Europe/Rome', dailyGoal: 7 });
  await site.signIn(ada);
  const review = (player: TestPlayer, cardId: string, quality: number, daysAgo: number) =>
    succeed(player, 'POST', '/api/v1/reviews', {
      reviewId: randomUUID(),
      cardId,
      quality,
      reviewedAt: now - daysAgo * DAY,
    });
  for (const daysAgo of [8, 7, 1]) await review(ada, 'en:it:i900003:limone', 5, daysAgo);
  await review(ada, 'en:it:i900011:caff%C3%A8', 1, 0);
  await succeed(bo, 'PATCH', ME, { scheduler: 'fsrs', targetRetention: 0.85 });
  await succeed(ada, 'POST', '/api/v1/reviews/suspensions', {
    cardId: 'en:it:i900003:limone',
    suspended: true,
  });
  await review(bo, 'en:en:%2Fid%2Fyard%2Fyard-pare:pare', 3, 2);

  const deck = { title: 'In the yard', language: 'it', text: 'oca\ncaffè\npozzo\nxyzzy' };
  const { id } = await succeed(ada, 'POST', `${ME}/decks`, deck);
  const { shareUrl } = await succeed(ada, 'PATCH', `${ME}/decks/${id}`, { shared: true });
  await setAssignment(bo, ada, now);
  await play(ada, state, 3);
  const gameAnswers = await play(ada, state, 1);

  ada.send('room:start');
  const { id: questionId } = await ada.next('game:question');
  const { right, wrong } = answersTo(await storedRoom(state, code), questionId);
  ada.send('game:answer', right);
  await bo.next('room:state', ({ players }) => players[0].hasAnswered);
  await hangUp(state, code, [ada, bo]);
  return {
    cookies: { ada: ada.cookie, bo: bo.cookie, teacher: await addClass(site, state, now) },
    sharedDeck: shareUrl.replace(BASE, '') as string,
    gameAnswers,
    room: { code, answerOfBo: wrong },
  };
}

export type People = Awaited<ReturnType<typeof addPeople>>;
