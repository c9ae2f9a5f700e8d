import { randomUUID } from 'node:crypto';
import { packagePath } from '../../../src/base/package.js';
import type { App } from '../../../src/web/context.js';
import { trapFile } from '../../quiz/fixture.js';
import { scratchFolder } from '../../support/files.js';
import { addFiles } from '../../support/grove.js';
import { addDeck, DAY, ME, type Visitor, visitor } from '../../support/learners.js';
import { GAME } from '../../support/rooms.js';
import { BASE, openStore } from '../../support/stores.js';

/** Two wordnets that can be played, a deck, and RDF with another publisher's IRIs. */
export async function sceneDataDir() {
  const foreign = ['left.ttl', 'links.nt'].map((name) => packagePath('test/support/fixtures/grove', name));
  const dataDir = await addFiles(scratchFolder(), trapFile('en'), trapFile('it'), ...foreign);
  const store = openStore(dataDir);
  await addDeck(store, 'pets', 'en', ['dog:i900002', 'cat:i900004', 'horse:i900005', 'sheep:i900006']);
  store.close();
  return dataDir;
}

/** Real values by the name of a field. The first of each go together, and `name /prefix` is for those routes alone. */
export type Values = Record<string, unknown[]>;

const REFS = ['en-dog', 'dog.n.01', 'cat#n#1', 'i900002', `${BASE}/id/it/it-cat`, 'en-egg', 'en-go'];
/** Well-formed tags, some of which `Intl` refuses. */
const TAGS = ['IT-ch', 'en-a', 'x-private', 'en-US-US'];
const SWITCH = ['true', 'false'];

const IN_A_WEEK = new Date(Date.now() + 7 * DAY).toISOString().slice(0, 10);

const LASTING: Values = {
  q: ['dog', 'Dogs', 'citta', 'en-dog', 'pasto tardo', 'c'],
  ...Object.fromEntries(['ref', 'a', 'b'].map((name) => [name, REFS])),
  ...Object.fromEntries(['forms', 'normalize', 'lemmatize', 'simulate_root'].map((name) => [name, SWITCH])),
  ...Object.fromEntries(['page', 'page[limit]', 'limit', 'position', 'number'].map((name) => [name, [1, 2]])),
  ...Object.fromEntries(['lexicon', 'lex', 'from'].map((name) => [name, ['en', 'it', 'en:1', '*', 'left']])),
  lang: ['en', 'it', ...TAGS],
  'lang /api/v1/decks': ['it', 'en'],
  pos: ['noun', 'n', 'verb', 'a', 'any'],
  form: ['dog', 'cane'],
  ili: ['i900002'],
  offset: [0, 3],
  'page[offset]': [0, 3],
  iri: [`${BASE}/id/en/en-dog`, 'https://dict.example/w#cedro', `${BASE}/id/en`, `${BASE}/ili/i900002`],
  format: ['json', 'html', 'ttl', 'jsonld', 'nt', 'rdf', 'csv'],
  'format /api/v1/decks': ['csv', 'anki', 'glossary'],
  id: ['en-dog', 'en-w1', 'en-dog-0', 'en-egg', 'it-dog'],
  'id /lexicons/:lex/words': ['en-w1'],
  'id /lexicons/:lex/senses': ['en-dog-0'],
  'id /graph': ['links'],
  'id /ili': ['i900002'],
  'id /deck': ['pets'],
  'id /api/v1/decks': ['pets'],
  file: ['en.ttl', 'it.xml', 'links.nt'],
  'file /sitemaps': ['entries-1.xml', 'synsets-1.xml'],
  '*': ['site.css'],
  '* /scripts': ['search.js'],
  '* /fonts': ['index.css'],
  '* /yasgui': ['yasgui.min.css'],
  '* /api/console': ['index.css'],
  query: ['SELECT * { ?s a ?o } LIMIT 3', 'ASK {}', 'DESCRIBE <id/en/en-dog>'],
  'default-graph-uri': [`${BASE}/id/en`],
  'named-graph-uri': [`${BASE}/id/it`],
  source_language: ['en', 'it', ...TAGS],
  target_language: ['it', 'en', ...TAGS],
  difficulty: ['any', 'easy', 'C2'],
  rounds: [1, '3', 50],
  kind: ['translation', 'definition', 'cloze', 'gender', 'plural', 'conjugation-table', 'parts'],
  deck: ['pets'],
  topic: [undefined, 'animals'],
  category: [undefined, 'everyday', 'topics'],
  distractors: ['random', 'close'],
  selectedOptionId: [0, 3, 4],
  selectedOptionIds: [undefined, [0, 1]],
  'text /api/v1/game': [undefined, 'cane', 'la città'],
  option: ['0', ['1', '2']],
  late: [undefined, 'on'],
  name: ['Ada', '<b>Ǆ</b>', 'Ben'],
  max_players: [4, '2'],
  ...Object.fromEntries(['presenter', 'auto_advance'].map((name) => [name, [true, false]])),
  role: ['presenter', 'player'],
  pace: ['manual', 'auto'],
  round_time: [30, 5],
  round: [1, 2],
  status: ['question', 'result'],
  due: [IN_A_WEEK, `${IN_A_WEEK}T08:00:00+02:00`, '2020-02-29'],
  time_zone: ['Europe/Rome', 'Pacific/Kiritimati'],
  by: ['pupil', 'word', 'answer'],
  timeZone: ['Europe/Rome', 'Pacific/Kiritimati', '+01:00'],
  dailyGoal: [10],
  scheduler: ['fsrs', 'sm2'],
  targetRetention: [0.9, 0.7, 0.99],
  interfaceLanguage: [undefined, 'it'],
  suspended: [true, false],
  'suspended /study': SWITCH,
  place: [0],
  changedAt: [undefined, '2020-01-31T08:00:00Z', 0],
  only: [undefined, 'leech', 'suspended'],
  done: ['saved'],
  confirmed: ['on'],
  'confirmed /api/v1/vocabulary': [undefined, ...SWITCH],
  word: [undefined, 'dog', 'cane'],
  quality: [4, 1],
  reviewedAt: ['2020-01-31T08:00:00Z', 0, '0000-01-01T00:00:00+23:59'],
  front: ['dog'],
  title: ['Mine'],
  language: ['en', 'it', ...TAGS],
  translation_language: ['it', 'sw', undefined, ...TAGS],
  ...Object.fromEntries(
    ['translation', 'definition', 'example', 'reading', 'note'].map((name) => [name, [undefined, 'cane']]),
  ),
  table: [
    Buffer.from(JSON.stringify([{ cells: ['dog', 'cane'] }, { cells: ['', 'x'], isLeftOut: true }])).toString(
      'base64url',
    ),
  ],
  'role /my': [['word', 'translation'], 'word', ['skip', 'ili', 'pos']],
  cell: [['the egg', 'l’uovo'], 'dog'],
  keep: [0, [0, 1]],
  mode: ['edit', 'add'],
  step: [undefined, 'swap', 'rows', 'column', 'next', 'previous'],
  ui: ['it', 'de', 'en'],
  text: [
    'dog\ncat',
    'the dog - il cane\nso so - così così',
    'word,pos\nbook,n',
    '1\n00:00:01,000 --> 00:00:02,000\nThe <i>horses</i> sleep.',
  ],
  'file /my': [undefined, new File(['dog\r\negg'], 'words.txt')],
  'file /api/v1/users': [undefined, new File(['dog\r\negg'], 'words.csv')],
  encoding: [undefined, 'windows-1251', 'utf-16le'],
  shared: [true, false],
  sense: [undefined, 'dog'],
  moveTo: [2, 1],
  remove: [undefined, 'on'],
  state: ['s'],
  error: ['access_denied'],
};

const post = async (who: Visitor, url: string, body: object) => (await who.send('POST', url, body)).json();

async function openRoom(host: Visitor, guest: Visitor, hasBegun: boolean): Promise<Values> {
  const { code } = await post(host, '/api/v1/rooms', { ...GAME, name: 'Ada' });
  await post(guest, `/api/v1/rooms/${code}/join`, { name: 'Ben' });
  await guest.page(`/rooms/${code}`);
  if (hasBegun) await host.submit(`/rooms/${code}/start`);
  const asked = /\/answers\/([\w-]+)/.exec((await host.page(`/rooms/${code}`)).body)?.[1];
  return { code: [code, code.toLowerCase()], 'questionId /rooms': [asked] };
}

/** A game with a presenter, whose first question has closed, so that it has a report. */
async function presentGame(host: Visitor, guest: Visitor): Promise<Values> {
  const { code } = await post(host, '/api/v1/rooms', { ...GAME, presenter: true, auto_advance: false });
  const { you } = await post(guest, `/api/v1/rooms/${code}/join`, { name: 'Ben' });
  for (const action of ['start', 'next']) await host.submit(`/rooms/${code}/${action}`);
  const pages = ['next', 'pause', 'resume', 'end', 'remove', 'readmit'].map(
    (action) => `/rooms/:code/${action}`,
  );
  const routes = [...pages, '/api/v1/rooms/:code/report'];
  return {
    ...Object.fromEntries(routes.map((route) => [`code ${route}`, [code]])),
    playerId: [you.playerId],
  };
}

async function setAssignment(host: Visitor, guest: Visitor): Promise<Values> {
  const { id } = await post(host, '/api/v1/assignments', { ...GAME, title: 'Mine', due: IN_A_WEEK });
  const { sessionId, questions } = await post(guest, `/api/v1/assignments/${id}/join`, { name: 'Ben' });
  const { questionId } = questions[0];
  await post(guest, '/api/v1/game/answer', { sessionId, questionId, selectedOptionId: 0 });
  const routes = ['/assignments', '/reports', '/api/v1/assignments', '/api/v1/reports'];
  return {
    ...Object.fromEntries(routes.map((route) => [`id ${route}`, [id]])),
    playerId: [(await guest.json(ME)).id],
    question: [questionId],
    questionIds: [[questionId], undefined],
  };
}

async function startGame(host: Visitor): Promise<Values> {
  const { sessionId, questions } = await post(host, '/api/v1/game/start', GAME);
  return {
    sessionId: [sessionId],
    'id /play': [sessionId],
    questionId: questions.map((it) => it.questionId),
  };
}

async function shareDeck(host: Visitor): Promise<Values> {
  const { id } = await post(host, `${ME}/decks`, { title: 'Mine', language: 'en', text: 'dog\ncat\nbook' });
  const { shareUrl, version, terms } = (
    await host.send('PATCH', `${ME}/decks/${id}`, { shared: true })
  ).json();
  return {
    'id /my': [id],
    [`id ${ME}`]: [id],
    deck: ['pets', id, undefined],
    key: [new URL(shareUrl).searchParams.get('key')],
    version: [version, version + 1, undefined],
    terms: [terms.toReversed(), [{ word: 'egg', concept: `${BASE}/id/en/en-egg` }]],
  };
}

/**
 * A new learner with cards, a game, a shared deck and a room with a guest. For one route, only what that
 * route can use up is made.
 */
export async function setScene(app: App, url?: string) {
  const [host, guest] = [visitor(app), visitor(app)];
  const needs = (pattern: RegExp) => url === undefined || pattern.test(url);
  const cardIds = (await host.queue('&deck=pets')).map(({ cardId }) => cardId);
  await guest.json(ME);
  const values: Values = {
    ...LASTING,
    ...(needs(/rooms\/:/) && (await openRoom(host, guest, needs(/answers/)))),
    ...(needs(/rooms\/:code\/(next|pause|resume|end|remove|readmit)/) && (await presentGame(host, guest))),
    ...(needs(/(assignments|reports)\/:/) && (await setAssignment(host, guest))),
    ...(needs(/play\/:|game\/answer/) && (await startGame(host))),
    ...(needs(/decks\/:/) && (await shareDeck(host))),
    cardId: cardIds,
    reviewId: cardIds.map(() => randomUUID()),
    reviews: [cardIds.map((cardId) => ({ cardId, reviewId: randomUUID(), quality: 5 }))],
  };
  const cookies = [host, guest].map(({ cookies }) =>
    [...Object.entries(cookies).map((pair) => pair.join('=')), 'lemongrove_sign_in_github=s.n.v'].join('; '),
  );
  return { values, cookies };
}

export type Scene = Awaited<ReturnType<typeof setScene>>;
