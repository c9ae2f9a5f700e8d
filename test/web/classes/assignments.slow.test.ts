import { expect, test } from 'vitest';
import { DAY, ME } from '../../support/learners.js';
import { BASE } from '../../support/stores.js';
import { answerTo, HOMEWORK, setHomework } from './site.js';

test('each pupil plays the same questions once, also after the deck has gone', async () => {
  const { teacher, deck, id, url, play, report } = await setHomework();
  expect(url).toBe(`${BASE}/assignments/${id}`);
  const ana = await play('Ana', { misses: ['bench'] });
  await teacher.send('DELETE', `${ME}/decks/${deck}`);
  const namesake = await play('ana', { count: 2 });
  expect(namesake.questions).toEqual(ana.questions);

  const { text: _, ...corrected } = answerTo(ana.questions.find(({ prompt }) => prompt === 'bench')!);
  expect((await play('Another name', { pupil: ana.pupil })).sessionId).toBe(ana.sessionId);
  await ana.pupil.send('POST', '/api/v1/game/answer', { sessionId: ana.sessionId, ...corrected });
  expect((await report()).players).toMatchObject([
    { name: 'Ana', score: 4, answers: { length: 5 } },
    { name: 'ana 2', score: 2, answers: { length: 2 } },
  ]);
  expect((await ana.pupil.json(`${ME}/export`)).cards).toMatchObject([
    { word: 'el banco', meaning: 'bench' },
  ]);
});

test('a pupil goes on days later, when the game’s own session has expired', async () => {
  const { clock, id, path, play, report } = await setHomework();
  const { pupil, sessionId } = await play('Ana', { count: 2 });
  clock.now += 3 * DAY;
  expect((await pupil.page(`/assignments/${id}`)).body).toContain('Answered so far: 2 of 5.');
  const twice = await Promise.all([1, 2].map(() => pupil.submit(`/assignments/${id}/join`)));
  const game = twice[0]!.headers.location as string;
  expect([twice[1]!.headers.location, game.includes(sessionId)]).toEqual([game, false]);
  expect((await pupil.page(game)).headers.location).toBe(`${game}/3`);

  await play('Ana', { pupil });
  const score = (await pupil.page(game)).body;
  expect(score).toContain('Your teacher has your answers.');
  expect(score).not.toContain('Play again');
  expect((await pupil.json(path)).you).toEqual({ name: 'Ana', answered: 5, score: 5 });
  expect((await report()).players).toMatchObject([{ score: 5 }]);
  expect(await pupil.stats()).toMatchObject({ games: 1, accuracy: 1 });
});

test('it closes at the end of the teacher’s day, says so, and opens again with a later date', async () => {
  const { teacher, bob, clock, id, due, path, play, report } = await setHomework();
  expect(due).toBe('2030-06-21T21:59:59.999Z');
  clock.now = Date.parse(due);
  const { pupil, sessionId, questions, answer } = await play('Ana', { count: 1 });
  clock.now++;
  expect((await answer(questions[1]!)).json()).toMatchObject({
    status: 409,
    detail: expect.stringMatching(/past its due date/),
  });
  expect((await pupil.submit(`/play/${sessionId}/2`, { option: '0' })).statusCode).toBe(409);
  expect((await bob.send('POST', `${path}/join`, { name: 'Bob' })).statusCode).toBe(409);
  const closed = (await pupil.page(`/assignments/${id}?ui=it`)).body;
  expect(closed).toMatch(/Questo compito è chiuso.*venerdì 21 giugno 2030.*23:59/s);
  expect(closed).not.toContain('/join');
  expect((await report()).players).toMatchObject([{ answers: { length: 1 } }]);

  expect((await pupil.send('PATCH', path, { due: '2030-06-28' })).statusCode).toBe(404);
  await teacher.submit(`/assignments/${id}/due`, { due: '2030-06-28', time_zone: 'Asia/Tokyo' });
  expect(await pupil.json(path)).toMatchObject({ due: '2030-06-28T14:59:59.999Z', isClosed: false });
  expect((await answer(questions[1]!)).statusCode).toBe(200);
});

test('a date that is past, far or no date, and another’s deck, are refused with the cause', async () => {
  const { teacher, bob, deck } = await setHomework();
  const causes = {
    '2030-06-14': /passed/,
    '0000-01-01': /passed/,
    '2030-06-15T11:59:00Z': /passed/,
    '9999-12-31': /within a year/,
    '2030-02-30': /Expected a day/,
    soon: /Expected a day/,
  };
  for (const [due, cause] of Object.entries(causes)) {
    const refused = (await teacher.send('POST', '/api/v1/assignments', { ...HOMEWORK, deck, due })).json();
    expect(refused).toMatchObject({
      status: 400,
      errors: [{ field: 'due', message: expect.stringMatching(cause) }],
    });
  }
  expect((await bob.send('POST', '/api/v1/assignments', { ...HOMEWORK, deck })).statusCode).toBe(422);
  for (const form of ['assignments', 'rooms'])
    expect((await bob.page(`/${form}/new?deck=${deck}`)).statusCode).toBe(422);
  const form = await teacher.submit('/assignments', { deck, title: 'Kept', due: '2030-06-01' });
  expect(form.body).toMatch(/already passed.*value="Kept"/s);
});

test('the link gives away no question, and no other pupil', async () => {
  const { bob, id, path, play } = await setHomework();
  await play('Anastasia');
  const seen = (await bob.page(`/assignments/${id}`)).body + JSON.stringify(await bob.json(path));
  expect(seen).toContain('For Friday');
  expect(seen).not.toMatch(/Anastasia|banco/);
});
