import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildDeck, removeDeck } from '../../src/decks/build.js';
import { listDecks, readTerms, requireDeck } from '../../src/decks/stored-decks.js';
import { listTopics } from '../../src/decks/topics.js';
import { basePos } from '../../src/rdf/parts-of-speech.js';
import { lg } from '../../src/rdf/vocabulary.js';
import type { Store } from '../../src/store/store.js';
import { describeAnnotations } from '../../src/teaching/entry-annotations.js';
import { LEVELS } from '../../src/teaching/levels/cefr.js';
import { starterRows } from '../../src/teaching/vocabulary/starter.js';
import { entryKey, smallStore } from '../support/decks.js';
import { scratchFile } from '../support/files.js';
import { openStore, sharedDataDir } from '../support/stores.js';

let store: Store;
beforeAll(async () => {
  store = openStore(await sharedDataDir());
});
afterAll(() => store.close());

const wordsOf = (id: string) => readTerms(store, requireDeck(store, id)).map(({ word }) => word);

test.each(['en', 'it', 'es', 'fr', 'de'] as const)('the starter has every difficulty in %s', (language) => {
  const rows = starterRows();
  expect(rows.filter(({ words }) => !LEVELS.some((level) => level === words[language].level))).toEqual([]);
  for (const pos of 'nva') {
    const levels = rows.filter((row) => basePos(row.pos) === pos).map(({ words }) => words[language].level);
    for (const band of 'ABC')
      expect(levels.filter((level) => level.startsWith(band)).length).toBeGreaterThan(50);
  }
});

test('the starter gives its words their levels, and marks its senses in every language', () => {
  expect(describeAnnotations(store, entryKey('starter-it', 'cane')).level).toEqual({
    level: 'A1',
    source: { key: 'level.starter' },
    isEstimate: false,
  });
  const chosen = store.subjects(lg('chosenBy'), lg('Starter'));
  expect(chosen).toHaveLength(5 * starterRows().length);
  expect(chosen).toContain('/id/pwn/pwn-dog-02084071-n');
});

test('the starter decks hold every row, in every language', () => {
  const decks = listDecks(store).filter(({ id }) => id.startsWith('starter-'));
  expect(decks.reduce((sum, { terms }) => sum + terms, 0)).toBe(starterRows().length);
  for (const deck of decks) expect(deck.validatedLanguages).toEqual(['de', 'es', 'fr', 'it']);
});

test('topics come from the starter and the taxonomy', () => {
  expect(new Set(starterRows().map(({ topic }) => topic))).toEqual(new Set(listTopics().map(({ id }) => id)));
  expect(wordsOf('topic-animals')).toEqual(expect.arrayContaining(['dog', 'purr', 'elephant']));
  expect(wordsOf('topic-body')).not.toContain('hooter');
});

test('frequency tiers share no word or concept, and hold no function word, name or obscenity', () => {
  const terms = [1000, 2000, 3000].flatMap((size) => readTerms(store, requireDeck(store, `en-core-${size}`)));
  const words = new Set(terms.map(({ word }) => word));
  expect([words.size, new Set(terms.map(({ concept }) => concept)).size]).toEqual([3000, 3000]);
  expect(['the', 'can', 'will', 'John', 'fuck', 'shit', 'pussy'].filter((word) => words.has(word))).toEqual(
    [],
  );
  expect(wordsOf('en-core-1000')).toEqual(expect.arrayContaining(['be', 'house', 'good']));
  expect(wordsOf('it-core-1000').slice(0, 20)).toContain('fare');
});

test("a built-in deck cannot be removed, gives way to a user's, and comes back", async () => {
  const nouns = starterRows().filter(({ pos, words }) => pos === 'n' && words.es.level < 'B1');
  const synsets = nouns.map(({ ili, words }) => `${ili} n ${words.es.lemma.replaceAll(' ', '_')}`).join('\n');
  const small = await smallStore([{ id: 'es', language: 'es', synsets }]);
  const tier = requireDeck(small, 'es-core-1000');
  await expect(removeDeck(small, tier.id)).rejects.toThrow('is built in');
  await buildDeck(small, scratchFile('w.txt', 'perro'), { id: tier.id, language: 'es' });
  expect(listDecks(small)).toMatchObject([{ builtIn: false, terms: 1 }]);
  await removeDeck(small, tier.id);
  expect(listDecks(small)).toEqual([tier]);
});
