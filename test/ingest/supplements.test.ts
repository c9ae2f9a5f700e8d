import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { open } from '../../src/index.js';
import { type AddOptions, addSources } from '../../src/ingest/add.js';
import { readInflectedForms } from '../../src/teaching/grammar/annotated-forms.js';
import { describeNoun } from '../../src/teaching/grammar/noun-display.js';
import { describeSound } from '../../src/teaching/sound/sound.js';
import { testApp } from '../support/app.js';
import { cli, runCli } from '../support/cli.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { openStore } from '../support/stores.js';
import { entryKey, jsonLines, wordsFile } from '../support/supplements.js';

const ROWS = 'hond\thonden\tN;PL\nlopen\tliep\tV;IND;PST;SG\nlopen\tlopens\tN;PL\n\nkat\tkatten\tN;PL\n';
const dutch = () => wordsFile('nl', 'hond.n lopen.v bal.n kop.n');
const rowsFile = (text: string | Uint8Array = ROWS) => scratchFile('nld', text);
const noun = (word: string, gender: string, more = {}) => ({
  word,
  pos: 'noun',
  lang_code: 'nl',
  senses: [{ tags: [gender] }],
  ...more,
});

function setUp() {
  const dataDir = scratchFolder();
  const [store, library] = [openStore(dataDir), open({ dataDir })];
  onTestFinished(() => [store, library].forEach((one) => void one.close()));
  return {
    dataDir,
    store,
    library,
    add: (files: string | string[], options: AddOptions = {}) => addSources(store, [files].flat(), options),
    found: (text: string) => library.words(text).map(({ lemma }) => lemma),
    formsOf: (key: string) =>
      readInflectedForms(store, key).map(({ text, features }) =>
        [text, ...Object.values(features)].join(' '),
      ),
  };
}

test('rows annotate the entries of their part of speech, and the lexicon exports as it came in', async () => {
  const { library, found } = setUp();
  await library.add(dutch());
  const exported = async () => {
    let text = '';
    for await (const chunk of library.export('*', { format: 'nquads' })) text += chunk;
    return text;
  };
  const before = await exported();
  const { supplements } = await library.add(rowsFile(), { lang: 'nl' });
  const listed = { id: 'nld', format: 'unimorph', languages: ['nl'], rows: 4, lexicons: ['words-nl'] };
  expect(supplements).toEqual([{ ...listed, matched: 2, unmatched: 2 }]);
  expect(await library.supplements()).toEqual([listed]);
  expect(['liep', 'honden', 'lopens'].map(found)).toEqual([['lopen'], ['hond'], []]);
  expect(await exported()).toBe(before);
});

test('a supplement reaches later lexicons, survives their replacement, is replaced and is removed', async () => {
  const { add, found, library, store } = setUp();
  await add(rowsFile(), { language: 'nl' });
  await add(dutch());
  expect(found('liep')).toEqual(['lopen']);
  await add(wordsFile('nl', 'kat.n lopen.v'));
  expect([found('katten'), found('honden')]).toEqual([['kat'], []]);
  await add(rowsFile('lopen\tgelopen\tV.PTCP;PST\n'), { language: 'nl' });
  expect([found('gelopen'), found('liep')]).toEqual([['lopen'], []]);
  await expect(add(rowsFile(), { language: 'sv' })).rejects.toThrow('Use --replace');
  expect(await library.remove('nld')).toEqual(['nld']);
  expect(found('gelopen')).toEqual([]);
  expect(store.graphs().filter(({ key }) => key.includes('supplement'))).toEqual([]);
});

test.for<[string, string | Uint8Array]>([
  ['compressed', gzipSync(ROWS)],
  ['in UTF-16 with CRLF', Buffer.from(`\ufeff${ROWS.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['with commas and a header', `lemma,form,features\n${ROWS.replaceAll('\t', ',')}`],
  ['with semicolons and quotation marks', ROWS.replace(/\t(\w+)\t(.*)/g, ';$1;"$2"')],
  ['with nested features', ROWS.replace('N;PL', 'N;NOM(PL)')],
])('UniMorph rows are read %s', async ([, content]) => {
  const { add } = setUp();
  const { supplements } = await add([dutch(), rowsFile(content)], { language: 'nl' });
  expect(supplements).toMatchObject([{ rows: 4, matched: 2 }]);
});

test('a word list with a column of parts of speech is still a word list', async () => {
  const list = scratchFile('pets.tsv', 'en\tit\tpos\ndog\tcane\tN\nrun\tcorrere\tV\nred\trosso\tADJ\n');
  expect((await setUp().add(list)).lexicons).toHaveLength(2);
});

test('bad rows are refused with their lines, or left out', async () => {
  const { add, library } = setUp();
  const rows = rowsFile(`${ROWS}vis\tvissen\nvis\tvissen\tplural\n`);
  const lines = jsonLines('nl.jsonl', noun('hond', 'masculine'), '{"word": "kat", "po', {
    word: 7,
    pos: 'noun',
  });
  expect(await library.validate([rows, lines])).toMatchObject([
    { code: 'E002', line: 6, message: expect.stringContaining('a lemma, a form and features') },
    { code: 'E002', line: 7, message: expect.stringContaining('no part of speech') },
    { code: 'E002', line: 2, message: expect.stringContaining('not valid JSON') },
    { code: 'E002', line: 3, message: expect.stringContaining('"word"') },
  ]);
  await expect(add(rows, { language: 'nl' })).rejects.toThrow('has 2 rows that cannot be read');
  expect(await library.supplements()).toEqual([]);
  expect((await add(lines, { skipInvalid: true })).findings).toHaveLength(2);
  const flood = rowsFile(`a\t${'b'.repeat(150)}\tN;PL\n`.repeat(25_000));
  await expect(add(flood, { language: 'nl' })).rejects.toThrow('the rows of "a" take more than 4 MiB');
});

test("Wiktextract's noise is left out, and homographs give only what they share", async () => {
  const { add, store, formsOf } = setUp();
  const form = (form: string, tags: string) => ({ form, tags: tags.split(' ') });
  const forms = [
    ...[form('no-table-tags', 'table-tags'), form('nl-noun', 'inflection-template'), form('-', 'genitive')],
    ...[form('honden', 'plural'), form('hondje', 'diminutive neuter'), form('teef', 'feminine')],
  ];
  const file = jsonLines(
    'kaikki.jsonl',
    noun('hond', 'masculine', { forms, sounds: [{ ipa: '/ɦɔnt/' }, { rhymes: '-ɔnt' }] }),
    noun('hond', 'neuter', { lang_code: 'af' }),
    noun('bal', 'masculine', { forms: [form('ballen', 'plural')], sounds: [{ ipa: '/bɑl/' }] }),
    noun('bal', 'neuter', { forms: [form('bals', 'plural')], sounds: [{ ipa: '/bɑl/' }] }),
    noun('kop', 'neuter', {
      senses: [{ tags: ['form-of', 'plural', 'neuter'], form_of: [{ word: 'kip' }] }],
      sounds: [{ ipa: '/x/' }],
    }),
    {
      word: 'liep',
      pos: 'verb',
      lang_code: 'nl',
      senses: [{ tags: ['form-of', 'past'], form_of: [{ word: 'lopen' }] }],
    },
    { title: 'Hond', redirect: 'hond' },
  );
  expect((await add([dutch(), file])).supplements).toMatchObject([
    { languages: ['af', 'nl'], matched: 4, unmatched: 3 },
  ]);
  const [hond, bal, kop, lopen] = ['hond.n', 'bal.n', 'kop.n', 'lopen.v'].map((word) => entryKey('nl', word));
  expect([hond, bal, lopen].map(formsOf)).toEqual([['honden plural'], ['ballen', 'bals'], ['liep past']]);
  expect([hond, bal, kop].map((key) => describeNoun(store, key)?.genders)).toEqual([
    ['masculine'],
    undefined,
    undefined,
  ]);
  expect([describeSound(store, bal, 'bal'), describeSound(store, kop, 'kop')]).toEqual([
    { ipa: '/bɑl/' },
    {},
  ]);
});

test('a file cannot change the gender or plural that the built-in grammar teaches', async () => {
  const { add, store, found } = setUp();
  const other = jsonLines('de.jsonl', noun('Haus', 'feminine', { lang_code: 'de' }));
  await add([wordsFile('de', 'Haus.n'), rowsFile('Haus\tHausen\tN;NOM;PL\n'), other], { language: 'de' });
  expect(describeNoun(store, entryKey('de', 'Haus.n'))).toMatchObject({
    withArticle: 'das Haus',
    plurals: [{ text: 'Häuser' }],
  });
  expect(found('Hausen')).toEqual(['Haus']);
});

test('a Chinese entry gives its Mandarin reading to the simplified word of a cmn lexicon', async () => {
  const { add, store } = setUp();
  const sounds = [
    { zh_pron: 'maau1', tags: ['Cantonese', 'Jyutping'] },
    { zh_pron: 'māo (mao¹)', tags: ['Mandarin', 'Pinyin'] },
  ];
  const cat = {
    word: '貓',
    pos: 'character',
    lang_code: 'zh',
    sounds,
    forms: [{ form: '猫', tags: ['Simplified-Chinese'] }],
  };
  await add([wordsFile('cmn-Hans', '猫.n'), jsonLines('zh.jsonl', cat)]);
  expect(describeSound(store, entryKey('cmn-Hans', '猫.n'), '猫')).toEqual({ reading: 'māo' });
});

test('the command asks for the language, reports and backs up, and the page credits the file', async () => {
  const [dataDir, restored, backup] = [scratchFolder(), scratchFolder(), `${scratchFolder()}/backup`];
  expect((await runCli(dataDir, 'add', rowsFile())).stderr).toContain('Give it, as in --lang nl.');
  expect(await cli(dataDir, 'add', dutch(), rowsFile(), '--lang', 'nl')).toContain(
    '4 rows: 2 matched an entry of words-nl, and 2 did not',
  );
  await cli(dataDir, 'backup', backup);
  await cli(restored, 'restore', backup);
  expect(await cli(restored, 'supplements')).toMatch(/nld +unimorph +nl +4 +words-nl/);
  const app = await testApp(restored);
  onTestFinished(() => app.close());
  for (const url of [entryKey('nl', 'lopen.v'), '/graph/supplement-nld@words-nl']) {
    const { body } = await app.inject({ url, headers: { accept: 'text/html' } });
    for (const text of ['liep', 'UniMorph', 'CC BY-SA 3.0']) expect(body, url).toContain(text);
  }
}, 60_000);
