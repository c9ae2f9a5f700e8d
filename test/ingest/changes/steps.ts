import { buildDeck } from '../../../src/decks/build.js';
import { addLevelLists, removeLevelList } from '../../../src/decks/levels.js';
import { readStarterTable } from '../../../src/formats/starter.js';
import { addSources } from '../../../src/ingest/add.js';
import { changeLexicon } from '../../../src/ingest/derive.js';
import { removeLexicons } from '../../../src/ingest/remove.js';
import { type Random, shuffle } from '../../../src/quiz/dealing/random.js';
import { literal, type Triple } from '../../../src/rdf/keys.js';
import { ontolex, rdf, wn } from '../../../src/rdf/vocabulary.js';
import type { Store } from '../../../src/store/store.js';
import { transact } from '../../../src/store/transaction.js';
import { listLevelLists } from '../../../src/teaching/levels/level-lists.js';
import { listSupplements } from '../../../src/teaching/supplements/supplements.js';
import { listLexicons } from '../../../src/wordnet/lexicons/installed.js';
import { scratchFile } from '../../support/files.js';
import { entry, lexicon, relation, sense, synset } from '../../support/lmf-text.js';
import { jsonLines } from '../../support/supplements.js';

// Random changes to a store, over so few words that they keep meeting one another.

type Language = 'en' | 'it' | 'es';

/** Enough common words for a built-in deck. The first few are those that lists and slips use. */
const ROWS = readStarterTable()
  .filter(
    ({ synset, words }) =>
      synset.endsWith('-n') && words.en.level === 'A1' && /^[a-z]+$/.test(words.en.lemma),
  )
  .slice(0, 150);
const FEW = 12;

const pick = <Item>(items: readonly Item[], random: Random) => items[Math.floor(random() * items.length)]!;
const wordAt = (row: number, language: Language) => ROWS[row]!.words[language].lemma;
const someRow = (random: Random) => Math.floor(random() * FEW);

function wordnet(id: string, language: Language, random: Random) {
  const rows = [...ROWS.keys()].filter(() => random() < 0.9);
  const senses = new Map<string, string[]>();
  for (const row of rows) {
    const words = new Set([
      wordAt(row, language),
      ...(random() < 0.2 ? [wordAt(someRow(random), language)] : []),
    ]);
    for (const [at, word] of [...words].entries()) {
      const count = language === 'en' && random() < 0.5 ? [`<Count>${1 + someRow(random)}</Count>`] : [];
      senses.set(word, [...(senses.get(word) ?? []), sense(`${id}-s${row}-${at}`, `${id}-${row}`, ...count)]);
    }
  }
  const synsets = rows.map((row, at) => {
    const definition = `<Definition>${random() < 0.05 ? 'offensive term for' : 'one kind of'} thing ${row}</Definition>`;
    const parent = at > 0 && relation('Synset', 'hypernym', `${id}-${pick(rows.slice(0, at), random)}`);
    const content = language === 'en' ? [definition, parent || ''] : [];
    return synset(
      `${id}-${row}`,
      `ili="i${900_001 + row}" partOfSpeech="n" members="${id}-s${row}-0"`,
      ...content,
    );
  });
  const entries = [...senses].map(([word, own], at) => entry(`${id}-w${at}`, word, ...own));
  return scratchFile(
    `${id}.xml`,
    `<?xml version="1.0" encoding="UTF-8"?>\n<LexicalResource>${lexicon(id, [...entries, ...synsets], { language })}</LexicalResource>`,
  );
}

function wordList(name: string, random: Random) {
  const languages = shuffle<Language>(['en', 'it', 'es'], random).slice(0, 2);
  const isLinked = random() < 0.15;
  const lines = Array.from({ length: 1 + someRow(random) }, () => {
    const row = someRow(random);
    const words = languages.map((language) => wordAt(random() < 0.7 ? row : someRow(random), language));
    return [...words, ...(isLinked ? [`i${900_001 + row}`] : [])].join();
  });
  return scratchFile(
    `${name}.csv`,
    [[...languages, ...(isLinked ? ['ili'] : [])].join(), ...lines].join('\n'),
  );
}

/** Respells a word, rewrites a definition, moves or cuts a hypernym, or gives an entry another form. */
function edit(store: Store, graph: string, random: Random): Record<'remove' | 'add', Triple[]> {
  const predicate = pick(
    [ontolex('writtenRep'), rdf('value'), wn('hypernym'), wn('partOfSpeech'), ontolex('canonicalForm')],
    random,
  );
  const [subject, , object] = pick(store.match({ predicate, graph }), random) ?? [];
  if (!subject || !object) return { remove: [], add: [] };
  const word = literal(
    wordAt(someRow(random), 'en'),
    listLexicons(store).find(({ key }) => key === graph)!.language,
  );
  const remove: Triple[] = [[subject, predicate, object]];
  if (predicate === wn('hypernym')) return { remove, add: [] };
  if (predicate === wn('partOfSpeech')) return { remove, add: [[subject, predicate, wn('verb')]] };
  if (predicate !== ontolex('canonicalForm')) return { remove, add: [[subject, predicate, word]] };
  const form = `${subject}#form-9`;
  return {
    remove: [],
    add: [
      [subject, ontolex('otherForm'), form],
      [form, ontolex('writtenRep'), word],
    ],
  };
}

export const STEPS = {
  async wordnet(store: Store, random: Random) {
    const [id, language] = pick(
      [
        ['wn', 'en'],
        ['wn', 'en'],
        ['wn2', 'en'],
        ['wikt-en', 'en'],
        ['omw-it', 'it'],
        ['wikt-it', 'it'],
        ['omw-es', 'es'],
      ] as const,
      random,
    );
    await addSources(store, [wordnet(id, language, random)]);
  },
  async list(store: Store, random: Random) {
    await addSources(store, [wordList(pick(['alpha', 'beta', 'gamma'], random), random)], { replace: true });
  },
  async removal(store: Store, random: Random) {
    const lexicon = pick(listLexicons(store), random);
    if (lexicon) await removeLexicons(store, [lexicon.id]);
  },
  async levels(store: Store, random: Random) {
    const [installed] = listLevelLists(store);
    if (installed) return void (await removeLevelList(store, installed.name));
    const language = pick(['en', 'it'] as const, random);
    const lines = [0, 3, 5].map((row) => `${wordAt(row, language)},${pick(['B2', 'C2'], random)}`);
    await addLevelLists(store, [scratchFile('levels.csv', `word,level\n${lines.join('\n')}`)], language);
  },
  async supplement(store: Store, random: Random) {
    const [installed] = listSupplements(store);
    if (installed && random() < 0.3) return void (await removeLexicons(store, [installed.id]));
    const lines = (['en', 'it', 'es'] as const).flatMap((lang_code) =>
      Array.from({ length: FEW }, () => ({
        word: wordAt(someRow(random), lang_code),
        pos: 'noun',
        lang_code,
        tags: [pick(['masculine', 'feminine'], random)],
        forms: [{ form: wordAt(someRow(random), lang_code), tags: [pick(['plural', 'genitive'], random)] }],
        sounds: [{ ipa: pick(['/a/', '/b/'], random) }],
      })),
    );
    await addSources(store, [jsonLines(`${pick(['one', 'two'], random)}.jsonl`, ...lines)]);
  },
  async deck(store: Store, random: Random) {
    const lexicon = pick(listLexicons(store), random);
    if (!lexicon) return;
    const words = store.match({ predicate: ontolex('writtenRep'), graph: lexicon.key }).slice(0, FEW);
    const text = words.map(([, , word]) => word.split('"')[1]).join('\n');
    await buildDeck(store, scratchFile('deck.txt', text), {
      id: `deck-${lexicon.language}`,
      language: lexicon.language,
    });
  },
  async edit(store: Store, random: Random) {
    const lexicon = pick(listLexicons(store), random)?.key;
    if (lexicon)
      await transact(store, (transaction) =>
        changeLexicon(transaction, { lexicon, ...edit(store, lexicon, random) }),
      );
  },
};
