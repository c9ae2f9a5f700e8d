import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createLearner } from '../../src/learners/learner.js';
import { isOutage } from '../../src/state/outage.js';
import { openPostgres } from '../../src/state/postgres.js';
import { openState, type State } from '../../src/state/state.js';
import { trapDataDir } from '../quiz/fixture.js';
import { cli, runCli, serve } from '../support/cli.js';
import { scratchFolder } from '../support/files.js';
import { PASSWORD } from '../support/postgres.js';
import { GAME, TestPlayer } from '../support/rooms.js';
import { stateUrlFor, testState } from '../support/state.js';

async function open(opening: Promise<State>) {
  const state = await opening;
  onTestFinished(state.close);
  return state;
}

test('the suite runs on PostgreSQL, and nodes that start together migrate it once', async () => {
  const dataDir = scratchFolder();
  const [state] = await Promise.all([1, 2, 3, 4].map(() => open(testState(dataDir))));
  expect((await sql`SELECT version()`.execute(state!.database)).rows).toEqual([
    { version: expect.stringMatching(/^PostgreSQL/) },
  ]);
  await state!.database.updateTable('state_format').set({ version: 99 }).execute();
  await expect(testState(dataDir)).rejects.toThrow(/^postgres:\/\/127\.0\.0\.1:\d+\/postgres has format 99/);
});

test('a signal reaches the other nodes, also after their connection was cut', async () => {
  const dataDir = scratchFolder();
  const [one, other] = [await open(testState(dataDir)), await open(testState(dataDir))];
  const [heard, echoed, interrupted] = [vi.fn(), vi.fn(), vi.fn()];
  one.signals!.listen('greetings', echoed, () => {});
  other.signals!.listen('greetings', heard, interrupted);
  const arrives = (message: string) =>
    vi.waitFor(() => {
      one.signals!.send('greetings', message);
      expect(heard).toHaveBeenCalledWith(message);
    }, 20_000);
  await arrives('good day');
  await sql`SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE query = 'LISTEN "greetings"'`.execute(
    one.database,
  );
  await arrives('again');
  expect([interrupted.mock.calls.length, echoed.mock.calls.length]).toEqual([1, 0]);
});

test('a query that hangs is given up as an outage, and the next one works', async () => {
  const { database } = await open(openPostgres((await stateUrlFor(scratchFolder()))!, 1500));
  await expect(sql`SELECT pg_sleep(30)`.execute(database)).rejects.toSatisfy(isOutage);
  expect(await database.selectFrom('rooms').selectAll().execute()).toEqual([]);
});

test('a wrong password is reported before anything is imported, and not repeated', async () => {
  const url = (await stateUrlFor(scratchFolder()))!.replace(PASSWORD, 'bitter');
  const { code, stderr } = await runCli(
    scratchFolder(),
    'serve',
    '--port',
    '0',
    '--verbose',
    '--state-url',
    url,
  );
  expect([code, stderr]).toEqual([1, expect.stringContaining('password authentication failed')]);
  expect(stderr).not.toMatch(/bitter|First start/);
});

test('state move carries every row over, so a cookie, a game and a room still work', async () => {
  const dataDir = await trapDataDir();
  const url = (await stateUrlFor(dataDir))!;
  vi.stubEnv('LEMONGROVE_TEST_POSTGRES', '');
  const before = await serve(dataDir).finally(vi.unstubAllEnvs);
  const ada = new TestPlayer(before.address, 'Ada “🍋”');
  const code = await ada.create();
  const { sessionId, questions } = (await ada.request('POST', '/api/v1/game/start', GAME)).json;
  const answer = (questionId: string, selectedOptionId: number) =>
    ada.request('POST', '/api/v1/game/answer', { sessionId, questionId, selectedOptionId });
  for (const { questionId } of questions) await answer(questionId, 2);
  await before.stop();
  const source = await open(openState(dataDir));
  await source.database.transaction().execute(async (transaction) => {
    for (let count = 0; count < 2500; count++) await createLearner(transaction, Date.now());
  });

  const { rows } = JSON.parse(await cli(dataDir, 'state', 'move', '--state-url', url, '--json'));
  expect(rows).toMatchObject({ learners: 2501, learner_games: 1, game_answers: 3, rooms: 1 });
  const target = await open(testState(dataDir));
  const dump = async ({ database }: State, table: string) =>
    (await sql`SELECT * FROM ${sql.table(table)}`.execute(database)).rows
      .map((row) => JSON.stringify(row))
      .sort();
  for (const table of Object.keys(rows)) expect(await dump(target, table)).toEqual(await dump(source, table));

  const after = await serve(dataDir);
  onTestFinished(async () => void (await after.stop()));
  ada.address = after.address;
  expect((await ada.enter(code)).players).toMatchObject([{ playerId: ada.id, name: 'Ada “🍋”' }]);
  expect((await answer(questions[0].questionId, 1)).json.selectedOptionId).toBe(2);
});

test('state move into a database that is in use moves nothing', async () => {
  const dataDir = scratchFolder();
  const [source, target] = [await open(openState(dataDir)), await open(testState(dataDir))];
  await createLearner(source.database, 0);
  await target.database
    .insertInto('rooms')
    .values({ code: 'OWL-1', room: '{}', version: 1, expires_at: 0 })
    .execute();
  const { code, stderr } = await runCli(
    dataDir,
    'state',
    'move',
    '--state-url',
    (await stateUrlFor(dataDir))!,
  );
  expect([code, stderr]).toEqual([1, expect.stringMatching(/Nothing was moved.*rows in rooms/)]);
  expect(await target.database.selectFrom('learners').selectAll().execute()).toEqual([]);
});
