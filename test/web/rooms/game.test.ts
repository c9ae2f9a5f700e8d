import { expect, test } from 'vitest';
import { handOverClasses } from '../../../src/classes/personal-data.js';
import { signIn } from '../../../src/learners/account/sign-in/accounts.js';
import { serverMessageSchema } from '../../../src/web/rooms/schemas.js';
import { gather, scoresOf, storedRoom, TestPlayer } from '../../support/rooms.js';
import { useServers } from './server.js';

const start = useServers();

test('two players finish a game, reach their statistics, and play again', async () => {
  const { address, state, keyTo } = await start();
  const { code, players } = await gather([address, address]);
  const [ada, bo] = players;
  expect(code).toMatch(/^[A-Z]+-\d\d$/);
  await ada.next('room:state', ({ players }) => players.length === 2);
  bo.send('room:start');
  expect((await bo.next('error')).message).toBe('Only the host can start the game.');

  ada.send('room:start');
  const asked: string[] = [];
  for (let round = 1; round <= 3; round++) {
    const question = await ada.next('game:question');
    expect({ ...(await bo.next('game:question')), timeLeft: 0 }).toEqual({ ...question, timeLeft: 0 });
    expect(question).toMatchObject({
      round,
      timeLimit: 60,
      options: [0, 1, 2, 3].map((optionId) => ({ optionId })),
    });
    asked.push(question.id);
    const { right, wrong } = await keyTo(code, question);
    ada.send('game:answer', round === 1 ? right : wrong);
    bo.send('game:answer', right);
    const result = { questionId: question.id, correctAnswerId: right.answerId };
    expect(await ada.next('game:answer_result')).toMatchObject({ ...result, correct: round === 1 });
    expect(await bo.next('game:answer_result')).toMatchObject({ ...result, correct: true });
  }
  expect(await ada.next('game:finished')).toEqual({
    winner: bo.id,
    scores: [
      { playerId: bo.id, name: 'Bo', score: 3 },
      { playerId: ada.id, name: 'Ada', score: 1 },
    ],
  });
  const games = state.database.selectFrom('learner_games').select(['learner_id', 'mode', 'score', 'won']);
  expect(await games.orderBy('score').execute()).toEqual([
    { learner_id: ada.id, mode: 'room', score: 1, won: 0 },
    { learner_id: bo.id, mode: 'room', score: 3, won: 1 },
  ]);
  const missed = await state.database.selectFrom('cards').select('learner_id').execute();
  expect(missed).toEqual([{ learner_id: ada.id }, { learner_id: ada.id }]);

  ada.send('room:start', {});
  expect(asked).not.toContain((await bo.next('game:question')).id);
  expect((await bo.request('GET', `/api/v1/rooms/${code}`)).json.players).toMatchObject([
    { score: 0 },
    { score: 0 },
  ]);
  for (const message of [...ada.heard, ...bo.heard])
    expect(serverMessageSchema.parse(message)).toEqual(message);
});

test('what a player is told in an open round does not depend on the key or on another’s choice', async () => {
  const { address, state, keyTo } = await start();
  const { code, players } = await gather([address, address]);
  const [ada, bo] = players;
  ada.send('room:start');
  const question = await bo.next('game:question');
  ada.send('game:answer', (await keyTo(code, question)).right);
  await bo.next('room:state', ({ players }) => players[0].hasAnswered);
  const look = async () => {
    const from = bo.heard.length;
    bo.send('room:join', { code, html: true });
    await bo.next('game:question');
    const page = await (await fetch(`${address}/rooms/${code}`, { headers: { cookie: bo.cookie } })).text();
    const { json } = await bo.request('GET', `/api/v1/rooms/${code}`);
    return JSON.stringify([bo.heard.slice(from), page, json]).replace(
      /(timeLeft":|time-left=\\"|content=\\")[\d.]+/g,
      '',
    );
  };
  const before = await look();
  expect(before).toContain(question.prompt);

  const room = await storedRoom(state, code);
  const { rounds, choices } = room.match!;
  const key = rounds[0]!.correct[0]!;
  rounds[0]!.correct = [(key + 1) % 4];
  choices[0]![ada.id]!.selected = [(key + 2) % 4];
  await state.database
    .updateTable('rooms')
    .set((row) => ({ room: JSON.stringify(room), version: row('version', '+', 1) }))
    .execute();
  expect(await look()).toBe(before);
  expect(before).not.toContain(rounds[1]!.id);
});

test('answer, resend and reload twice: the same seat, score and deadline, and one answer counted', async () => {
  const { address, state, keyTo } = await start();
  const { code, players } = await gather([address, address]);
  const [ada, bo] = players;
  ada.send('room:start');
  const question = await ada.next('game:question');
  const { right, wrong } = await keyTo(code, question);
  const { phaseEndsAt } = (await storedRoom(state, code)).match!;
  ada.send('game:answer', right);
  ada.send('game:answer', right);
  await ada.next('room:state', ({ you }) => you.answerIds !== null);
  for (let reload = 0; reload < 2; reload++) {
    await ada.drop();
    const mostLeft = (phaseEndsAt - Date.now()) / 1000;
    expect(await ada.enter(code.toLowerCase())).toMatchObject({
      hostId: ada.id,
      players: [{ playerId: ada.id, score: 0, hasAnswered: true }, { playerId: bo.id }],
      you: { answerIds: [right.answerId] },
    });
    const again = await ada.next('game:question');
    expect(again.id).toBe(question.id);
    expect(again.timeLeft).toBeLessThanOrEqual(mostLeft);
    expect(again.timeLeft).toBeGreaterThanOrEqual((phaseEndsAt - Date.now()) / 1000);
    ada.send('game:answer', wrong);
  }
  bo.send('game:answer', wrong);
  expect(scoresOf(await ada.next('game:answer_result'))).toEqual(['Ada 1', 'Bo 0']);
});

test('a round closes at the server’s deadline, and a late answer changes nothing', async () => {
  const { address, keyTo } = await start({ roundTime: 0.3 });
  const { code, players } = await gather([address, address], { rounds: 1 });
  const [ada] = players;
  ada.send('room:start');
  const { right } = await keyTo(code, await ada.next('game:question'));
  expect((await ada.next('game:answer_result')).correct).toBe(false);
  ada.send('game:answer', right);
  expect((await ada.next('error')).message).toMatch(/Too late/);
  expect(scoresOf(await ada.next('game:finished'))).toEqual(['Ada 0', 'Bo 0']);
  expect((await ada.request('GET', '/api/v1/users/me/stats')).json.games).toBe(1);
});

test('a dropped host is waited for through the grace, is then stood in for, and comes back as host', async () => {
  const { address, keyTo } = await start({ roomGrace: 1 });
  const { code, players } = await gather([address, address]);
  const [ada, bo] = players;
  ada.send('room:start');
  const { right } = await keyTo(code, await bo.next('game:question'));
  const droppedAt = Date.now();
  await ada.drop();
  bo.send('game:answer', right);
  await bo.next('game:answer_result');
  expect(Date.now() - droppedAt).toBeGreaterThanOrEqual(1000);
  expect((await bo.next('room:state', ({ status }) => status === 'result')).hostId).toBe(bo.id);
  expect((await ada.enter(code)).hostId).toBe(ada.id);
});

test('a host who leaves hands over at once, and is not waited for', async () => {
  const { address, keyTo } = await start();
  const { code, players } = await gather([address, address, address]);
  const [ada, bo, cy] = players;
  ada.send('room:start');
  const { right } = await keyTo(code, await bo.next('game:question'));
  for (const player of [bo, cy]) player.send('game:answer', right);
  ada.send('room:leave');
  expect(await ada.next('room:left')).toEqual({ code });
  expect(scoresOf(await cy.next('game:answer_result')).sort()).toEqual(['Ada 0', 'Bo 1', 'Cy 1']);
  expect((await cy.next('room:state', ({ status }) => status === 'result')).hostId).toBe(bo.id);
});

test('a game carries on after a restart, and two servers on one store share it', async () => {
  const first = await start();
  const second = await start({}, { beside: first.dataDir });
  const { code, players } = await gather([first.address, second.address], { rounds: 1 });
  const [ada, bo] = players;
  ada.send('room:start');
  const question = await bo.next('game:question');
  const { right, wrong } = await first.keyTo(code, question);
  ada.send('game:answer', right);
  await bo.next('room:state', ({ players }) => players[0].hasAnswered);
  await Promise.all([first.stop(), second.stop()]);
  expect([await ada.closed, await bo.closed]).toEqual([1012, 1012]);

  bo.address = (await start({}, { beside: first.dataDir })).address;
  await bo.enter(code);
  expect((await bo.next('game:question')).id).toBe(question.id);
  bo.send('game:answer', wrong);
  expect(scoresOf(await bo.next('game:finished'))).toEqual(['Ada 1', 'Bo 0']);
});

test('an idle room expires, and those who are still in it are told', async () => {
  let now = Date.now();
  const { address } = await start({ roomTtl: 600 }, { now: () => now });
  const ada = new TestPlayer(address, 'Ada');
  const code = await ada.create();
  await ada.enter(code);
  now += 599_000;
  expect((await ada.request('GET', `/api/v1/rooms/${code}`)).status).toBe(200);
  now += 3_600_000;
  expect((await ada.next('error')).message).toMatch(/may have expired/);
  expect((await ada.request('GET', `/api/v1/rooms/${code}`)).status).toBe(404);
});

test('an erased learner’s name leaves the room, and the game goes on', async () => {
  const { address, state, keyTo } = await start();
  const { code, players } = await gather([address, address], { rounds: 1 });
  const [ada, bo] = players;
  ada.send('room:start');
  const { right } = await keyTo(code, await ada.next('game:question'));
  await bo.request('DELETE', '/api/v1/users/me');
  await bo.next('room:left');
  bo.send('room:join', { code });
  expect((await bo.next('error')).message).toMatch(/no longer valid/);
  ada.send('game:answer', right);
  expect(scoresOf(await ada.next('game:finished'))).toEqual(['Ada 1', 'A former player 0']);
  expect(JSON.stringify(await storedRoom(state, code))).not.toContain('"Bo"');
});

test('signing in to an account in mid-game keeps the seat and the answer, and the result goes to the account', async () => {
  const { address, state, keyTo } = await start();
  const identity = { provider: 'oidc', issuer: 'https://school.example', subject: 'ada' };
  await signIn(state, identity, undefined, Date.now(), handOverClasses);
  const { code, players } = await gather([address, address], { rounds: 1 });
  const [ada, bo] = players;
  ada.send('room:start');
  const { right, wrong } = await keyTo(code, await ada.next('game:question'));
  ada.send('game:answer', right);
  await bo.next('room:state', ({ players }) => players[0].hasAnswered);

  const [name, token] = ada.cookie.split('=');
  ada.cookie = `${name}=${await signIn(state, identity, token, Date.now(), handOverClasses)}`;
  await ada.next('room:left');
  const { id } = (await ada.request('GET', '/api/v1/users/me')).json;
  expect(id).not.toBe(ada.id);
  expect(await ada.enter(code)).toMatchObject({ hostId: id, you: { answerIds: [right.answerId] } });
  bo.send('game:answer', wrong);
  expect(await bo.next('game:finished')).toMatchObject({
    winner: id,
    scores: [{ name: 'Ada', score: 1 }, {}],
  });
  expect((await ada.request('GET', '/api/v1/users/me/stats')).json).toMatchObject({ games: 1, wins: 1 });
});
