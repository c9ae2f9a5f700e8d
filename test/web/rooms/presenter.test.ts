import { expect, test } from 'vitest';
import { serverMessageSchema } from '../../../src/web/rooms/schemas.js';
import { gather, gatherClass, scoresOf, storedRoom, TestPlayer } from '../../support/rooms.js';
import { useServers } from './server.js';

const start = useServers();

const page = async ({ address, cookie }: TestPlayer, path: string) =>
  (await fetch(address + path, { headers: { cookie, accept: 'text/html' } })).text();

test('a presenter does not play, moves the game on, and keeps its report after the room has gone', async () => {
  let now = Date.now();
  const { address, keyTo } = await start({}, { now: () => now });
  const { code, teacher, pupils } = await gatherClass([address], 3, {
    rounds: 2,
    max_players: 3,
    auto_advance: false,
  });
  const [ana, ben, cai] = pupils;
  const report = `/api/v1/rooms/${code.toLowerCase()}/report`;
  for (const [type, cause] of [
    ['room:start', /Only the host/],
    ['room:next', /Only a presenter/],
  ] as const) {
    ana.send(type);
    expect((await ana.next('error')).message).toMatch(cause);
  }
  teacher.send('room:start');
  const first = await teacher.next('game:question');
  const { right, wrong } = await keyTo(code, first);
  teacher.send('game:answer', right);
  expect((await teacher.next('error')).message).toBe('The presenter does not play.');
  ana.send('game:answer', right);
  ben.send('game:answer', wrong);
  await teacher.next('room:state', ({ players }) => players.filter((one) => one.hasAnswered).length === 2);
  expect(await page(teacher, `/rooms/${code}`)).toContain('<b>2 / 3</b> have answered');

  // A second press, or one that the clock overtook, must not skip the result.
  for (let press = 0; press < 2; press++) teacher.send('room:next', { round: 1, status: 'question' });
  expect(scoresOf(await cai.next('game:answer_result'))[0]).toBe('Pupil 1 1');
  now += 600_000;
  const projected = await page(teacher, `/rooms/${code}`);
  expect(projected).toContain('Right answers: 1 of 2');
  expect(projected.match(/(?<=class="votes">)\d/g)!.sort()).toEqual(['0', '0', '1', '1']);
  expect(projected).not.toContain(`data-player="${ben.id}"`);

  teacher.send('room:next');
  const second = await keyTo(code, await cai.next('game:question', ({ round }) => round === 2));
  expect((await teacher.request('GET', report)).json.questions).toHaveLength(1);
  for (const pupil of pupils) pupil.send('game:answer', pupil === ana ? second.right : second.wrong);
  await teacher.next('room:state', ({ round, status }) => round === 2 && status === 'result');
  teacher.send('room:next');
  expect(await teacher.next('game:finished')).toMatchObject({ winner: ana.id, scores: { length: 3 } });
  expect((await teacher.request('GET', '/api/v1/users/me/stats')).json.games).toBe(0);
  for (const message of [...teacher.heard, ...ana.heard])
    expect(serverMessageSchema.parse(message)).toEqual(message);

  now += 86_400_000;
  expect((await teacher.request('GET', `/api/v1/rooms/${code}`)).status).toBe(404);
  const { players, questions } = (await teacher.request('GET', report)).json;
  const textOf = ({ answerId }: { answerId: number }) => first.options[answerId].text;
  expect(Object.fromEntries(players.map(({ name, score, answers }) => [name, [score, answers[0]]]))).toEqual({
    'Pupil 1': [2, { questionId: first.id, text: textOf(right), correct: true }],
    'Pupil 2': [0, { questionId: first.id, text: textOf(wrong), correct: false }],
    'Pupil 3': [0, { questionId: first.id, text: null, correct: false }],
  });
  expect(questions).toMatchObject([
    {
      prompt: first.prompt,
      answer: textOf(right),
      right: 1,
      wrong: 1,
      unanswered: 1,
      commonestWrong: { text: textOf(wrong), count: 1 },
    },
    { right: 1, wrong: 2, commonestWrong: { count: 2 } },
  ]);
  for (const other of [ana, new TestPlayer(address, 'Nobody')])
    expect((await other.request('GET', report)).status).toBe(404);
});

test('a pause stops the clock, takes answers, and gives the same time back', async () => {
  let now = Date.now();
  const { address, keyTo } = await start({}, { now: () => now });
  const { code, teacher, pupils } = await gatherClass([address], 2, { round_time: 20 });
  teacher.send('room:start');
  const { right } = await keyTo(code, await teacher.next('game:question'));
  now += 5000;
  teacher.send('room:pause');
  expect(await pupils[0].next('room:state', ({ isPaused }) => isPaused)).toMatchObject({ timeLeft: 15 });
  now += 600_000;
  pupils[0].send('game:answer', right);
  await pupils[0].next('room:state', ({ you }) => you.answerIds !== null);
  teacher.send('room:resume');
  const resumed = await pupils[1].next(
    'room:state',
    ({ isPaused, players }) => !isPaused && players.some((one) => one.hasAnswered),
  );
  expect(resumed).toMatchObject({ status: 'question', timeLeft: 15 });
  now += 15_000;
  expect(scoresOf(await teacher.next('game:answer_result'))).toEqual(['Pupil 1 1', 'Pupil 2 0']);
});

test('a latecomer is not waited for, and plays from the next question', async () => {
  const { address, keyTo } = await start();
  const { code, teacher, pupils } = await gatherClass([address], 1, { rounds: 2 });
  teacher.send('room:start');
  const first = await keyTo(code, await teacher.next('game:question'));
  const late = new TestPlayer(address, 'pupil 1');
  expect((await late.join(code)).status).toBe(200);
  await late.enter(code);
  expect(await page(late, `/rooms/${code}`)).toContain('You join in at the next question.');
  late.send('game:answer', first.right);
  expect((await late.next('error')).message).toMatch(/next question/);
  pupils[0].send('game:answer', first.wrong);
  const question = await late.next('game:question');
  expect(question.round).toBe(2);
  const { right, wrong } = await keyTo(code, question);
  late.send('game:answer', right);
  pupils[0].send('game:answer', wrong);
  expect(scoresOf(await late.next('game:finished'))).toEqual(['pupil 1 2 1', 'Pupil 1 0']);
  const { players, questions } = (await teacher.request('GET', `/api/v1/rooms/${code}/report`)).json;
  expect(players[0].answers).toMatchObject([{ questionId: question.id }]);
  expect(questions[0]).toMatchObject({ wrong: 1, unanswered: 0 });
});

test('a removed player leaves the scores and the report, and stays out until let back in', async () => {
  const { address, keyTo } = await start();
  const { code, teacher, pupils } = await gatherClass([address], 2);
  const [ana, rude] = pupils;
  teacher.send('room:start');
  const { right } = await keyTo(code, await teacher.next('game:question'));
  for (const pupil of pupils) pupil.send('game:answer', right);
  const second = await keyTo(code, await teacher.next('game:question'));
  ana.send('game:answer', second.right);
  teacher.send('room:remove', { playerId: rude.id });
  expect(await rude.next('room:left')).toEqual({ code, isRemoved: true });
  const result = await ana.next(
    'game:answer_result',
    ({ questionId }) => questionId === second.right.questionId,
  );
  expect(scoresOf(result)).toEqual(['Pupil 1 2']);
  expect((await teacher.request('GET', `/api/v1/rooms/${code}/report`)).json.players).toMatchObject([
    { name: 'Pupil 1' },
  ]);
  expect((await rude.join(code)).json).toMatchObject({
    status: 409,
    detail: expect.stringMatching(/removed you/),
  });
  teacher.send('room:readmit', { playerId: rude.id });
  teacher.send('room:remove', { playerId: teacher.id });
  expect((await teacher.next('error')).message).toMatch(/no such player/);
  expect((await rude.join(code)).status).toBe(200);
});

test('a game that is ended early counts, without the question that nobody had answered', async () => {
  const { address, state, keyTo } = await start();
  const { code, teacher, pupils } = await gatherClass([address], 1);
  teacher.send('room:start');
  pupils[0].send('game:answer', (await keyTo(code, await teacher.next('game:question'))).right);
  await teacher.next('game:question');
  teacher.send('room:end');
  expect((await pupils[0].next('game:finished')).winner).toBe(pupils[0].id);
  expect(await state.database.selectFrom('learner_games').select(['rounds', 'won']).execute()).toEqual([
    { rounds: 1, won: 1 },
  ]);
  teacher.send('room:start');
  await teacher.next(
    'room:state',
    ({ round, rounds, status }) => status === 'question' && round === 1 && rounds === 3,
  );
});

test('answers that a large room holds back are stored before the presenter’s move closes the round', async () => {
  const { address, keyTo } = await start();
  const { code, teacher, pupils } = await gatherClass([address], 12, { rounds: 1 });
  teacher.send('room:start');
  const { right } = await keyTo(code, await teacher.next('game:question'));
  for (const pupil of pupils.slice(1)) pupil.send('game:answer', right);
  for (const pupil of pupils.slice(1)) pupil.send('ping');
  await Promise.all(pupils.slice(1).map((pupil) => pupil.next('pong')));
  teacher.send('room:next');
  expect((await teacher.next('game:answer_result')).answers).toHaveLength(11);
  await teacher.next('game:finished');
  for (const pupil of pupils)
    expect((await pupil.request('GET', '/api/v1/users/me/stats')).json.games).toBe(1);
});

test('no pupil stands in for a presenter, who can come back, and whose room is erased with her', async () => {
  const { address, state } = await start();
  const { code, teacher, pupils } = await gatherClass([address], 2, { max_players: 2 });
  teacher.send('room:leave');
  await pupils[0].next('room:state', ({ hostId, presenter }) => hostId === null && presenter === null);
  expect((await teacher.join(code)).json).toMatchObject({ hostId: teacher.id, players: { length: 2 } });
  await teacher.request('DELETE', '/api/v1/users/me');
  await pupils[0].next('room:left');
  expect(await state.database.selectFrom('rooms').select('code').execute()).toEqual([]);
});

test('when nobody scores, nobody wins', async () => {
  const { address, keyTo } = await start();
  const { code, players } = await gather([address, address], { rounds: 1 });
  players[0].send('room:start');
  const { wrong } = await keyTo(code, await players[0].next('game:question'));
  for (const player of players) player.send('game:answer', wrong);
  expect((await players[0].next('game:finished')).winner).toBeNull();
  expect(await page(players[0], `/rooms/${code}`)).toContain('Nobody scored');
  for (const player of players)
    expect((await player.request('GET', '/api/v1/users/me/stats')).json).toMatchObject({ games: 1, wins: 0 });
});

test('a word is typed, and a mistake is projected only when two have made it', async () => {
  const { address, state } = await start();
  const { code, teacher, pupils } = await gatherClass([address], 4, {
    kind: 'typing',
    rounds: 1,
    auto_advance: false,
  });
  teacher.send('room:start');
  const { id: questionId, options } = await pupils[0].next('game:question');
  const word = (await storedRoom(state, code)).match!.rounds[0]!.typing!.accepted[0]!;
  expect(options).toEqual([]);
  for (const payload of [{ answerId: 0 }, { text: ' ' }]) {
    pupils[0].send('game:answer', { questionId, ...payload });
    expect((await pupils[0].next('error')).message).toMatch(/by typing/);
  }
  const texts = [` ${word.toUpperCase()}`, 'zzshared', 'ZZshared', 'zzrude\0'];
  for (const [place, pupil] of pupils.entries())
    pupil.send('game:answer', { questionId, text: texts[place] });
  expect(await pupils[0].next('game:answer_result')).toMatchObject({ correct: true, correctText: word });
  const projected = await page(teacher, `/rooms/${code}`);
  expect(projected).toMatch(/zzshared<\/span> <b class="votes">2/i);
  expect(projected + JSON.stringify(pupils[0].heard)).not.toContain('zzrude');
});

test('two players in one room each read their own language, and the room stores neither', async () => {
  const { address, state } = await start();
  const ada = new TestPlayer(address, 'Ada');
  const code = await ada.create({ name: undefined });
  const bo = new TestPlayer(address, 'Bo');
  await bo.join(code);
  for (const [player, language] of [
    [ada, 'de'],
    [bo, 'it'],
  ] as const) {
    await player.connect({ headers: { cookie: player.cookie, 'accept-language': language } });
    player.send('room:join', { code, html: true, events: false });
  }
  expect((await ada.next('room:html')).players).toContain('Gast 1');
  expect((await bo.next('room:html')).controls).toContain('Aspettiamo che <bdi>Giocatore 1</bdi> inizi');
  bo.send('room:start');
  expect((await bo.next('error')).message).toBe('Solo chi ospita può iniziare la partita.');
  expect(bo.heard.map(({ type }) => type)).not.toContain('room:state');
  expect((await bo.request('GET', `/api/v1/rooms/${code}`)).json.players[0].name).toBe('Player 1');
  expect(JSON.stringify((await storedRoom(state, code)).seats)).not.toContain('Player');
});
