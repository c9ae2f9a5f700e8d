import { parse } from 'csv-parse/sync';
import { expect, onTestFinished, test, vi } from 'vitest';
import { handOverClasses } from '../../../src/classes/personal-data.js';
import { signIn } from '../../../src/learners/account/sign-in/accounts.js';
import type { State } from '../../../src/state/state.js';
import { DAY, ME, type Visitor, visitor } from '../../support/learners.js';
import { answerTo, setHomework } from './site.js';

const TABLES = ['reports', 'report_players', 'report_answers'] as const;
const countRows = ({ database }: State) =>
  Promise.all(TABLES.map(async (table) => (await database.selectFrom(table).selectAll().execute()).length));

async function afterHomework() {
  const site = await setHomework();
  const ana = await site.play('=HYPERLINK("x")', { misses: ['bench', 'tree'] });
  const ben = await site.play('<b>Ben</b>', { misses: ['tree'] });
  return { ...site, ana, ben };
}

test('a report is by pupil and by word, and names and words stay text in its page and its sheets', async () => {
  const { teacher, id, path, report, ana } = await afterHomework();
  const mistake = answerTo(ana.questions.find(({ prompt }) => prompt === 'tree')!, false).text;
  const { questions } = await report();
  expect(questions.find(({ prompt }) => prompt === 'tree')).toMatchObject({
    answer: 'el árbol',
    right: 0,
    wrong: 2,
    commonestWrong: { text: mistake, count: 2 },
  });
  const page = (await teacher.page(`/reports/${id}`)).body;
  expect(page).toContain('&lt;b&gt;Ben');
  expect(page).toMatch(/<dd>70%<\/dd>.*Score 3: 1 pupil.*Score 5: 0 pupils.*el árbol.*el banco/s);
  expect((await teacher.page('/reports')).body).toMatch(/For Friday.*2 pupils.*70% right/s);

  for (const [by, length] of Object.entries({ pupil: 3, word: 6, answer: 11 })) {
    const rows: string[][] = parse((await teacher.send('GET', `${path}/report?format=csv&by=${by}`)).body);
    expect(rows).toHaveLength(length);
    expect(rows.flat().filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
    expect(rows.flat()).toContain(by === 'word' ? "'=suma" : `'=HYPERLINK("x")`);
  }
  const german = await teacher.send('GET', `/reports/${id}/sheet`, undefined, { 'accept-language': 'de' });
  expect(german.body).toMatch(/^\uFEFFName;Punkte;Beantwortet;.*\r\n<b>Ben<\/b>;4;5;/);
  expect(german.headers['content-disposition']).toBe(
    'attachment; filename="assignment-2030-06-15-pupil.csv"',
  );
});

test('one press makes a deck of the missed words, in her own words and the hardest first', async () => {
  const { teacher, id } = await afterHomework();
  const termsOf = async (deckId: string) => {
    const { title, terms } = await teacher.json(`${ME}/decks/${deckId}`);
    return [title, ...terms.map(({ word, translation }) => `${word}: ${translation}`)];
  };
  const made = (await teacher.send('POST', `/api/v1/reports/${id}/deck`)).json();
  expect(await termsOf(made.id)).toEqual(['To revise: For Friday', 'el árbol: tree', 'el banco: bench']);
  const ticked = (await teacher.page(`/reports/${id}`)).body.match(/(?<=value=")[^"]+(?=" checked)/g)!;
  expect(ticked).toHaveLength(2);
  const { location } = (await teacher.submit(`/reports/${id}/deck`, { question: ticked[1]! })).headers;
  expect((await termsOf(location!.split('/').at(-1)!)).slice(1)).toEqual(['el banco: bench']);
  expect((await teacher.submit(`/reports/${id}/deck`)).statusCode).toBe(422);
});

test('nobody else can read or change it', async () => {
  const { app, state, id, path, ana } = await afterHomework();
  const playerId = (await ana.pupil.json(ME)).id;
  for (const other of [ana.pupil, visitor(app)]) {
    const responses = [
      ...[
        `${path}/report`,
        `${path}/report?format=csv`,
        `/api/v1/reports/${id}`,
        `/reports/${id}`,
        `/reports/${id}/sheet`,
      ].map((url) => other.send('GET', url)),
      ...[`/api/v1/reports/${id}`, `/api/v1/reports/${id}/players/${playerId}`].map((url) =>
        other.send('DELETE', url),
      ),
      ...['deck', 'remove', 'delete'].map((action) => other.submit(`/reports/${id}/${action}`, { playerId })),
      other.send('POST', `/api/v1/reports/${id}/deck`),
    ];
    expect(new Set((await Promise.all(responses)).map(({ statusCode }) => statusCode))).toEqual(
      new Set([404]),
    );
    expect(await other.json('/api/v1/reports')).toEqual({ reports: [] });
  }
  expect(await countRows(state)).toEqual([1, 2, 10]);
});

test('it is in her export, a pupil’s part is in theirs, and each goes with its owner', async () => {
  const { teacher, state, path, report, play, ana, ben } = await afterHomework();
  expect((await teacher.json(`${ME}/export`)).reports).toEqual([await report()]);
  const { reports, classAnswers } = await ben.pupil.json(`${ME}/export`);
  expect([reports, classAnswers]).toMatchObject([
    [],
    [{ title: 'For Friday', name: '<b>Ben</b>', answers: { length: 5 } }],
  ]);
  expect(JSON.stringify(classAnswers)).not.toContain('HYPERLINK');

  await ana.pupil.send('DELETE', ME);
  expect((await report()).players).toMatchObject([{ name: '<b>Ben</b>' }]);
  expect(await countRows(state)).toEqual([1, 1, 5]);
  const cai = await play('Cai', { count: 1 });
  await teacher.send('DELETE', ME);
  expect(await countRows(state)).toEqual([0, 0, 0]);
  expect((await cai.answer(cai.questions[1]!)).json().detail).toMatch(/no longer counts/);
  expect((await ben.pupil.send('GET', path)).statusCode).toBe(404);
});

test('she can erase one pupil, who may then start again, or the whole report', async () => {
  const { teacher, state, id, play, report, ana } = await afterHomework();
  await teacher.submit(`/reports/${id}/remove`, { playerId: (await ana.pupil.json(ME)).id });
  await play('Ana', { pupil: ana.pupil });
  expect((await report()).players).toMatchObject([{ name: 'Ana', score: 5 }, { score: 4 }]);
  await teacher.submit(`/reports/${id}/delete`);
  expect(await countRows(state)).toEqual([0, 0, 0]);
});

test('reports and answers follow a sign-in, where the account’s own answer stands', async () => {
  const { app, teacher, state, clock, play, report } = await setHomework();
  async function signInAs(subject: string, who: Visitor) {
    const identity = { provider: 'oidc', issuer: 'https://school.example', subject };
    who.cookies.lemongrove_learner = await signIn(
      state,
      identity,
      who.cookies.lemongrove_learner,
      clock.now,
      handOverClasses,
    );
    return who;
  }
  await signInAs('teacher', visitor(app));
  await signInAs('teacher', teacher);
  const atHome = await play('Ana', { count: 1, pupil: await signInAs('ana', visitor(app)) });
  const atSchool = await play('Ana', { count: 3, misses: [atHome.questions[0]!.prompt] });
  await signInAs('ana', atSchool.pupil);
  expect((await report()).players).toMatchObject([{ name: 'Ana', score: 3, answers: { length: 3 } }]);

  await signInAs('ben', visitor(app));
  const ben = await play('Ben', { count: 1 });
  await signInAs('ben', ben.pupil);
  await ben.answer(ben.questions[1]!);
  await play('Ana', { pupil: atSchool.pupil });
  expect((await report()).players).toMatchObject([
    { name: 'Ana', score: 5 },
    { name: 'Ben', score: 2 },
  ]);
});

test('it is erased the set number of days after its due date, though nobody visits', async () => {
  vi.useFakeTimers({ toFake: ['setInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { teacher, state, clock, due, path, play, report } = await setHomework(
    {},
    { settings: { reportDays: 30 } },
  );
  await play('Ana');
  await state.database
    .insertInto('rooms')
    .values({ code: 'OWL-11', room: '{}', version: 1, expires_at: clock.now })
    .execute();
  clock.now = Date.parse(due) + 30 * DAY - 1;
  vi.advanceTimersByTime(600_000);
  for (const table of ['rooms', 'game_answers'] as const)
    await expect.poll(() => state.database.selectFrom(table).selectAll().execute()).toEqual([]);
  expect(Date.parse((await report()).keptUntil)).toBe(clock.now + 1);
  clock.now++;
  expect((await teacher.send('GET', `${path}/report`)).statusCode).toBe(404);
  vi.advanceTimersByTime(600_000);
  await expect.poll(() => countRows(state)).toEqual([0, 0, 0]);
});
