import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { mintSenseId } from '../../src/formats/ids.js';
import { readStarterRows, STARTER_LANGUAGES } from '../../src/formats/starter.js';
import { parseGloss } from '../../src/formats/wndb/gloss.js';
import { PRINCETON_FOLDER } from '../../src/formats/wndb/princeton.js';
import { iliKey, resourceKey } from '../../src/rdf/iris.js';
import { textOf } from '../../src/rdf/keys.js';
import { relationOf } from '../../src/rdf/relations.js';
import { dct, ontolex, rdf, rdfs, synsem, wn } from '../../src/rdf/vocabulary.js';
import type { Store } from '../../src/store/store.js';
import { listLexicons } from '../../src/wordnet/lexicons/installed.js';
import { openStore, sharedDataDir } from '../support/stores.js';

let store: Store;
beforeAll(async () => {
  store = openStore(await sharedDataDir());
});

const texts = (id: string, ...path: string[]) =>
  path
    .reduce(
      (keys, predicate) => keys.flatMap((key) => store.objects(key, predicate, '/id/pwn')),
      [`/id/pwn/${id}`],
    )
    .map(textOf);

const dataLines = () =>
  ['adj', 'adv', 'verb', 'noun'].flatMap(
    (part) => readFileSync(join(PRINCETON_FOLDER, `data.${part}`), 'utf8').match(/^\d.*/gm)!,
  );

describe('WordNet 3.0', () => {
  test('has every synset, with an ILI id', () => {
    expect(listLexicons(store)[0]).toMatchObject({ id: 'pwn', version: '3.0', synsets: 117_659 });
    expect(store.predicateCounts('/id/pwn').get(wn('ili'))).toBe(117_659);
    expect(texts('pwn-02084071-n', wn('ili'))).toEqual([iliKey('i46360')]);
  });

  test('has every pointer', () => {
    const inFiles = dataLines().reduce(
      (sum, line) => sum + new Set(line.split('|')[0]!.match(/ \S\S? \d{8} [nvar] [\da-f]{4}/g)).size,
      0,
    );
    const stored = [...store.predicateCounts('/id/pwn')].reduce(
      (sum, [predicate, n]) => sum + (relationOf(predicate) ? n : 0),
      0,
    );
    expect(stored).toBe(inFiles);
  });

  test('has sense numbers, keys, counts, frames and irregular forms', () => {
    expect(texts('pwn-dog-02084071-n', wn('n'))).toEqual(['1']);
    expect(texts('pwn-dog-02084071-n', dct('identifier'))).toEqual(['dog%1:05:00::']);
    expect(texts('pwn-dog-02084071-n', wn('count'), rdf('value'))).toEqual(['42']);
    expect(texts('pwn-eat-01168468-v', synsem('synBehavior'), rdfs('label'))).toEqual([
      'Somebody ----s something',
    ]);
    expect(texts('pwn-goose-n', ontolex('otherForm'), ontolex('writtenRep'))).toEqual(['geese']);
    expect(store.predicateCounts('/id/pwn').get(dct('identifier'))).toBe(listLexicons(store)[0]!.senses);
  });

  test('loses no letter of any gloss', () => {
    const letters = (text: string) => text.replace(/e\.g\.|" or "/g, '').replace(/[^A-Za-z0-9]/g, '').length;
    const lossy = dataLines()
      .map((line) => line.slice(line.indexOf('|') + 1).trim())
      .filter((gloss) => {
        const { definition, examples } = parseGloss(gloss);
        return (
          definition === '' ||
          letters(gloss) !==
            letters([definition, ...examples.flatMap(({ text, meta }) => [text, meta?.source])].join(' '))
        );
      });
    expect(lossy).toEqual([]);
  });
});

describe('the starter lexicon', () => {
  const rows = readStarterRows();

  test('is in four languages, and says that it is model-labelled', () => {
    for (const language of STARTER_LANGUAGES) {
      expect(listLexicons(store).find(({ id }) => id === `starter-${language}`)).toMatchObject({
        language,
        synsets: rows.length,
      });
      expect(store.object(`/id/starter-${language}`, dct('description'))).toContain('model-labelled');
    }
    const count = (letters: string) => rows.filter(({ pos }) => letters.includes(pos)).length;
    expect([count('n') >= 700, count('v') >= 250, count('as') >= 200, count('r') >= 50]).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });

  test('gives each concept a topic and its own English word, and each word a level', () => {
    const faulty = rows.filter(({ synset, pos, ili, concept, topic, words }) => {
      const [sense = ''] = ili
        ? [resourceKey('pwn', mintSenseId('pwn', words.en.lemma, synset.slice(0, 8), pos))]
        : store.subjects(ontolex('isLexicalizedSenseOf'), concept);
      const hasLevels = Object.values(words).every(
        ({ lemma, level }) => lemma !== '' && /^[ABC][12]$/.test(level),
      );
      return topic === '' || !hasLevels || store.object(sense, wn('n')) === undefined;
    });
    expect(faulty).toEqual([]);
  });
});
