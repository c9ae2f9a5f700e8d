import { expect, test } from 'vitest';
import { Sessions } from '../../src/state/sessions.js';
import { openState } from '../../src/state/state.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { testState } from '../support/state.js';

test('a store of a newer format is refused', async () => {
  const dataDir = scratchFolder();
  const state = await openState(dataDir);
  await state.database.updateTable('state_format').set({ version: 99 }).execute();
  await state.close();
  await expect(openState(dataDir)).rejects.toThrow(/state\.sqlite has format 99.*Upgrade Lemongrove/);
});

test('a damaged store is named', async () => {
  const dataDir = scratchFolder();
  scratchFile('state.sqlite', 'not a database, '.repeat(100), dataDir);
  await expect(openState(dataDir)).rejects.toThrow(/state\.sqlite is damaged/);
});

test('of two servers that record an answer, the first stands', async () => {
  const dataDir = scratchFolder();
  const states = [await testState(dataDir), await testState(dataDir)];
  const [one, other] = states.map((state) => new Sessions<string, string>(state, Date.now));
  await one!.create('s', 'game', 60);
  await other!.recordFirst('s', 'q1', 'first', 1);
  await one!.recordFirst('s', 'q1', 'second', 0);
  await one!.recordFirst('s', 'q2', 'third', 50);
  expect(Object.fromEntries(await other!.answers('s'))).toEqual({
    q1: { response: 'first', points: 1, score: 1 },
    q2: { response: 'third', points: 50, score: 51 },
  });
  for (const state of states) await state.close();
});

test('an expired session is not found, and goes with its answers when another starts', async () => {
  const state = await testState(scratchFolder());
  let now = 0;
  const sessions = new Sessions<string, string>(state, () => now);
  await sessions.create('old', 'game', 60);
  await sessions.recordFirst('old', 'q', 'answer', 1);
  now = 59_999;
  expect(await sessions.find('old')).toBe('game');
  now = 60_000;
  expect(await sessions.find('old')).toBeUndefined();
  await sessions.create('new', 'game', 60);
  expect(await state.database.selectFrom('game_sessions').select('id').execute()).toEqual([{ id: 'new' }]);
  expect((await sessions.answers('old')).size).toBe(0);
  await state.close();
});
