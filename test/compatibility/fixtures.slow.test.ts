import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { open } from '../../src/index.js';
import { openState } from '../../src/state/open.js';
import { cli } from '../support/cli.js';
import { scratchFolder } from '../support/files.js';
import { expectToCarryOn } from './carry-on.js';
import { FORMATS, listFixtures, STORES } from './fixtures.js';
import { addLexicons } from './lexicons.js';
import { askCommand, listStatements, playerWith } from './observations.js';
import { addPeople } from './people.js';
import { ME, openSite } from './site.js';

const fixtures = listFixtures();
const TEN_YEARS = 3650 * 86_400_000;

describe.each(fixtures)('fixture $number', ({ facts, unpack, pathOf }) => {
  test('records a fact of every kind', () => {
    expect(facts.command).toMatchObject({
      lexicons: [
        { id: 'yard', entries: 30 },
        { id: 'aia', entries: 28 },
      ],
      decks: [{ id: 'harvest', terms: 4 }],
      levels: [{ language: 'it', words: 2 }],
    });
    expect(facts.server).toMatchObject({
      ada: {
        learner: { name: 'Ada “🍋”', timeZone: 'Europe/Rome', dailyGoal: 7 },
        identities: [{ provider: 'github', subject: '42' }],
        stats: { games: 1, reviews: 4, streak: 2 },
        ownDecks: [{ termCount: 3, missing: ['xyzzy'] }],
      },
      bo: { identities: [], cards: [{ word: 'pare' }] },
      room: { status: 'question', players: [{ hasAnswered: true }, { hasAnswered: false }] },
      comparison: { similarity: { res: expect.any(Number) } },
    });
  });

  test('opens with the command and the library', async () => {
    const dataDir = unpack();
    expect(await askCommand(dataDir)).toMatchObject(facts.command);
    expect(await listStatements(dataDir)).toEqual(expect.arrayContaining(facts.statements));
    const grove = open({ dataDir });
    onTestFinished(() => grove.close());
    expect(grove.synset('yard-pare').lemmas()).toEqual(['peel', 'pare']);
    await grove.remove('aia');
    expect(grove.words('limone')).toEqual([]);
  });

  test('is served, and its people carry on', () => expectToCarryOn(facts, unpack()));

  test('gives an account all of its data at a sign-in ten years on', async () => {
    const site = await openSite(unpack(), facts.now + TEN_YEARS);
    onTestFinished(site.stop);
    const ada = playerWith(site, facts.people.cookies.ada);
    expect((await ada.request('GET', ME)).json.anonymous).toBe(true);
    await site.signIn(ada);
    const { ownDecks, stats: _, ...data } = facts.server.ada;
    // A report is erased when its time is up, and a pupil's answers with it.
    expect((await ada.request('GET', `${ME}/export`)).json).toMatchObject({
      ...data,
      decks: ownDecks,
      classAnswers: [],
    });
  });

  test('is restored from its backup', async () => {
    const dataDir = scratchFolder();
    await cli(dataDir, 'restore', pathOf('backup.tar'));
    expect(await listStatements(dataDir)).toEqual(expect.arrayContaining(facts.statements));
    await expectToCarryOn(facts, dataDir);
  });

  test('has its lexicons added again from their export', async () => {
    const dataDir = scratchFolder();
    await cli(dataDir, 'add', pathOf('export.nq'));
    const ofLexicons = facts.statements.filter((line) => /^\S+\/id\/\w+ /.test(line));
    expect(ofLexicons.length).toBeGreaterThan(300);
    expect((await listStatements(dataDir, '/id/')).sort()).toEqual(ofLexicons.sort());
  });
});

test.each(Object.entries(FORMATS))('every format of the %s has a fixture', (store, newest) => {
  const recorded = fixtures.map(({ facts }) => facts.formats[store as keyof typeof FORMATS]);
  expect([...new Set(recorded)]).toEqual(Array.from({ length: newest }, (_, place) => place + 1));
});

/** Such as `room.seats.*.name string`. */
function shapeOf(value: unknown, path: string): string[] {
  if (value === null || value === undefined) return [];
  if (typeof value !== 'object') return [`${path} ${typeof value}`];
  return Object.entries(value).flatMap(([key, part]) =>
    shapeOf(part, `${path}.${/^[\da-f-]{36}$|^\d+$/.test(key) ? '*' : key}`),
  );
}

/** The tables and indexes of both stores, and the shapes of the documents in the state's rows. */
function layoutOf(dataDir: string) {
  const [lexicons, state] = STORES.map((name) => new Database(join(dataDir, name)));
  const tables = [lexicons!, state!].flatMap((database) =>
    (
      database
        .prepare("SELECT sql FROM sqlite_schema WHERE sql NOTNULL AND name NOT GLOB 'sqlite_*'")
        .pluck()
        .all() as string[]
    ).map((text) => text.replace(/--.*/g, '').replace(/\s+/g, ' ')),
  );
  const documents = Object.entries({
    game_sessions: 'game',
    game_answers: 'response',
    rooms: 'room',
  }).flatMap(([table, column]) =>
    (state!.prepare(`SELECT ${column} FROM ${table}`).pluck().all() as string[]).flatMap((text) =>
      shapeOf(JSON.parse(text), column).map((path) => path.replace(/.*\.rounds\.\*/, 'question')),
    ),
  );
  for (const database of [lexicons!, state!]) database.close();
  return [...new Set([...tables, ...documents])].sort();
}

test('what is stored today has the layout of the newest fixture: any other needs a new format', async () => {
  const { facts, unpack } = fixtures.at(-1)!;
  const dataDir = scratchFolder();
  await addLexicons(dataDir);
  const [site, state] = [await openSite(dataDir, facts.now), await openState(dataDir)];
  await addPeople(site, state, facts.now).finally(() => Promise.all([site.stop(), state.close()]));
  expect(layoutOf(dataDir)).toEqual(layoutOf(unpack()));
});
