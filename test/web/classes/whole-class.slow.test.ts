// A hundred pupils behind one address, on a server with its default limits.
import { expect, test } from 'vitest';
import { ME } from '../../support/learners.js';
import { gatherClass, TestPlayer } from '../../support/rooms.js';
import { useServers } from '../rooms/server.js';
import { DECK, HOMEWORK } from './site.js';

const SIZE = 100;
const start = useServers();

/** A browser with an empty cache. Any answer but a success fails the test. */
function browser(address: string, cookie = '') {
  const cached = new Set<string>();
  const go = async (path: string, form?: Record<string, string>): Promise<string> => {
    const response = await fetch(address + path, {
      headers: { cookie, accept: 'text/html' },
      redirect: 'manual',
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
    });
    const text = await response.text();
    expect(response.status, path).toBeLessThan(400);
    cookie =
      response.headers
        .getSetCookie()
        .find((one) => one.startsWith('lemongrove_learner'))
        ?.split(';')[0] ?? cookie;
    const next = response.headers.get('location');
    if (next) return go(next);
    if (!response.headers.get('content-type')?.startsWith('text/html')) return text;
    for (const asset of text.match(/(?<=")\/(assets|scripts|fonts)\/[^"]+/g) ?? [])
      if (cached.size < cached.add(asset).size) await go(asset);
    return text;
  };
  return go;
}

test('a room on two nodes loses no answer, and one answer is not told in full to everyone', async () => {
  const first = await start();
  const second = await start({}, { beside: first.dataDir });
  const { code, teacher, pupils } = await gatherClass([first.address, second.address], SIZE, { rounds: 2 });
  expect((await new TestPlayer(first.address, 'One too many').join(code)).status).toBe(409);
  teacher.send('room:start');
  const { right, wrong } = await first.keyTo(code, await teacher.next('game:question'));
  await Promise.all(pupils.map((pupil) => pupil.next('game:question')));

  for (const pupil of pupils) pupil.heard.length = 0;
  pupils[0].send('game:answer', right);
  await Promise.all(
    pupils.map((pupil) => pupil.next('room:state', ({ progress }) => progress?.answered === 1)),
  );
  for (const { id, heard } of pupils) {
    expect(heard).toMatchObject([
      { payload: { players: [{ playerId: id }], playerCount: SIZE, progress: { asked: SIZE } } },
    ]);
    expect(JSON.stringify(heard).length).toBeLessThan(1000);
  }
  await teacher.next(
    'room:state',
    ({ players, progress }) => progress?.answered === 1 && players.length === SIZE,
  );

  for (const pupil of pupils.slice(1)) pupil.send('game:answer', wrong);
  const last = await first.keyTo(code, await teacher.next('game:question'));
  // Half of the class is on a network that blocks WebSockets.
  await Promise.all(
    pupils.map(async (pupil, place) => {
      if (place % 2 === 0) return pupil.send('game:answer', last.right);
      await browser(pupil.address, pupil.cookie)(`/rooms/${code}/answers/${last.right.questionId}`, {
        option: `${last.right.answerId}`,
      });
    }),
  );
  for (const pupil of pupils) expect((await pupil.next('game:finished')).winner).toBe(pupils[0].id);
  expect(await pupils[1].next('game:answer_result')).toMatchObject({
    answers: [{ playerId: pupils[1].id }],
    scores: { length: SIZE },
  });
  const { questions } = (await teacher.request('GET', `/api/v1/rooms/${code}/report`)).json;
  expect(questions).toMatchObject([{ right: 1, wrong: SIZE - 1 }, { right: SIZE }]);
  expect(await first.state.database.selectFrom('learner_games').select('id').execute()).toHaveLength(SIZE);
});

test('a class that copies one wrong code from the board can still join', async () => {
  const { address } = await start();
  const teacher = new TestPlayer(address, 'Teacher');
  const code = await teacher.create({ presenter: true, max_players: SIZE });
  for (let pupil = 0; pupil < SIZE; pupil++)
    expect((await fetch(`${address}/rooms?code=OWL-1`)).status).toBe(404);
  expect((await new TestPlayer(address, 'Ana').join(code)).status).toBe(200);
});

test('an assignment is played in the pages by all at once, with more answers than the limit for writes', async () => {
  const { address } = await start();
  const teacher = new TestPlayer(address, 'Teacher');
  const deck = (await teacher.request('POST', `${ME}/decks`, DECK)).json.id;
  const homework = { ...HOMEWORK, deck, kind: 'mixed', rounds: 7, due: Date.now() + 3_600_000 };
  const { id } = (await teacher.request('POST', '/api/v1/assignments', homework)).json;
  await Promise.all(
    Array.from({ length: SIZE }, async () => {
      const go = browser(address);
      await go(`/assignments/${id}`);
      const game = /\/play\/[\w-]+/.exec(await go(`/assignments/${id}/join`, { name: 'Ana' }))![0];
      for (let number = 1; number <= homework.rounds; number++) {
        await go(`${game}/${number}`);
        await go(`${game}/${number}`, { option: '0', form: 'no' });
      }
    }),
  );
  const { players } = (await teacher.request('GET', `/api/v1/assignments/${id}/report`)).json;
  expect(new Set(players.map(({ name }) => name)).size).toBe(SIZE);
  expect(players.flatMap(({ answers }) => answers)).toHaveLength(SIZE * homework.rounds);
});
