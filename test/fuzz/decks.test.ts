import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LemongroveError } from '../../src/base/errors.js';
import { matchWords } from '../../src/decks/match.js';
import { readUserFile } from '../../src/decks/sources/file.js';
import { parseWordSource } from '../../src/decks/sources/parse.js';
import { SOURCE_KINDS } from '../../src/decks/sources/source.js';
import { guessLemmas } from '../../src/languages/lemmas.js';
import { conjugate } from '../../src/languages/verbs/conjugator.js';
import { definiteArticle } from '../../src/teaching/grammar/grammar.js';
import { decline } from '../../src/teaching/grammar/nouns.js';
import { isLevel } from '../../src/teaching/levels/cefr.js';
import { parseLevelFile } from '../../src/teaching/levels/level-file.js';
import { smallStore } from '../support/decks.js';
import { scratchFile, scratchFolder } from '../support/files.js';
import { awkwardText, damagedBytes, damagedText, fuzzing, resultOrRefusal } from '../support/fuzz.js';

const FILE = { path: 'words.txt', name: 'words.txt' };
const SOURCES = {
  'a typed list': "# Pets\n1. il cane - dog\n- l'oca (f)\nto see\nice cream 12\n",
  'a spreadsheet': 'Unit 3\n\nword;pos;ili;Level\n"dog";n.;i1;A1\n\'=sum;;;B2\nsaw;verb;i5;\n',
  "Anki's notes":
    '#separator:;\n#guid column:1\n#tags column:4\nx;<b>dog</b>&nbsp;[sound:a];cane<br>botolo;a\n',
  'our own Anki export':
    '#guid column:1\n# Languages: en it\nlemongrove:d:i1:dog\tdog\tcane<br><small>a pet</small>\td noun A1\n',
  "Quizlet's one line": 'dog,cane;goose,oca, papera;',
  'a frequency list': 'the 900\nsaw 40\ngeese 3\n',
  'running text': 'The dogs saw Jack’s café. ¿Vedi l’oca? 狗看见了。\n\n– I RAN!',
  SRT: '1\n00:00:01,000 --> 00:00:02,500\n<i>The dogs ran.</i> [honk]\n\n2\n00:00:03,000 --> 00:00:04,000\n{\\an8}BOB: See&#39;s\n',
  WebVTT: 'WEBVTT\n\nNOTE a book\n\ncue\n00:01.000 --> 00:02.000 align:start\n<v Ann>A goose (loud)\n',
};
const LEVEL_FILE = 'Course\nword,pos,level\ncolour/color,noun,A1\n"can",modal verb,b1+\nbark,,A2.1\n';

test.for(Object.entries(SOURCES))('%s, damaged, gives terms or a refusal', async ([, sample]) => {
  const [store, folder] = [await smallStore(), scratchFolder()];
  const kinds = fc.constantFrom(undefined, undefined, undefined, ...SOURCE_KINDS);
  const languages = fc.constantFrom('en', 'en', 'it', 'it', 'en-a', 'e');
  const property = fc.asyncProperty(damagedBytes(sample), languages, kinds, async (bytes, language, kind) => {
    const result = await resultOrRefusal(async () => {
      const { file, text } = await readUserFile(scratchFile(FILE.name, bytes, folder), {});
      return matchWords(store, language, parseWordSource(file, text, language, { kind }));
    });
    if (result instanceof LemongroveError) return;
    expect([...result.missing, ...result.terms.map(({ word }) => word)]).not.toContain('');
  });
  await fc.assert(property, fuzzing(25));
});

test('a damaged level file gives words with levels, or a refusal', async () => {
  const property = fc.asyncProperty(damagedText(LEVEL_FILE), async (text) => {
    const rows = await resultOrRefusal(() => parseLevelFile(FILE, text, 'en', () => {}));
    if (rows instanceof LemongroveError) return;
    expect(rows.filter(({ word, level }) => word === '' || !isLevel(level))).toEqual([]);
  });
  await fc.assert(property, fuzzing(100));
});

test('any word is inflected in full or not at all', () => {
  const endings = fc.constantFrom('', 'o', 'a', 'cia', 'are', 'ire', 'rsi', 'iamo');
  const words = fc.tuple(fc.oneof(awkwardText, fc.constantFrom('parl', 'and', 'uov', 'fac')), endings);
  const property = fc.property(words, (parts) => {
    const word = parts.join('');
    expect(definiteArticle('it', word, 'masculine')).toMatch(/^(il|lo|l')$/);
    for (const language of ['it', 'es', 'fr']) {
      expect(decline(language, word)?.genders ?? []).not.toContain('neuter');
      expect([0, 6]).toContain(conjugate(language, word)?.table('present').length ?? 0);
    }
    for (const language of ['it', 'de', 'fr', 'es'])
      expect(guessLemmas(word, language).map(({ lemma }) => lemma)).not.toContain('');
  });
  fc.assert(property, fuzzing(100));
});

const RUNS = [...' \n\r1aA,<(&/狗', '1.', 'a ', 'a-', '- ', 'il ', '0:', 'a\u0301'];

// At this length, work that grows with the square of a run takes minutes.
test.for(RUNS)('the word after a long run of %j is reached', { timeout: 20_000 }, async (piece) => {
  const store = await smallStore();
  const run = piece.repeat(100_000 / piece.length);
  const read = (content: string) => readUserFile(scratchFile(FILE.name, content), {});
  for (const start of ['cat\nox\nx', 'word\nx', '00:00:01,000 --> 00:00:02,000\nx']) {
    const { file, text } = await read(`${start}${run}x\nbook\nlibro\n`);
    const wordsIn = (language: string) =>
      matchWords(store, language, parseWordSource(file, text, language)).terms.map(({ word }) => word);
    expect([...wordsIn('en'), ...wordsIn('it')]).toEqual(expect.arrayContaining(['book', 'libro']));
  }
  const { file, text } = await read(`word;level\nx${run}x;A1\nbook;B2\n`);
  expect(parseLevelFile(file, text, 'en', () => {}).at(-1)).toMatchObject({ word: 'book', level: 'B2' });
});
