import { faultAt, type SourceFile } from '../../formats/reader.js';
import { hasSameMarks, rowKey, withoutMarks } from '../../formats/supplements/marks.js';
import type { SupplementRow, WordRow } from '../../formats/supplements/rows.js';
import { rowLanguagesFor } from '../../formats/supplements/wiktextract.js';
import { baseLanguage } from '../../languages/base-language.js';
import type { Key } from '../../rdf/keys.js';
import type { Store } from '../../store/store.js';
import type { Transaction } from '../../store/transaction.js';
import type { EntryFacts } from '../../wordnet/triples/entry-facts.js';
import type { StoredSupplement } from './supplements.js';

// Each word's rows are one attachment of JSON lines, so neither a file nor a lexicon has to fit in memory.

const MIB = 2 ** 20;
const MOST_WAITING = 2 * MIB;
const MOST_FOR_A_WORD = 4 * MIB;

const nameOf = (language: string, word: string): string => `rows ${language} ${rowKey(word, language)}`;

/** Files rows under their words, in whatever order they come. */
export class RowWriter {
  readonly languages = new Set<string>();
  readonly #waiting = new Map<string, string>();
  #size = 0;

  constructor(
    private readonly transaction: Transaction,
    private readonly graph: Key,
    private readonly file: SourceFile,
  ) {}

  write({ language, word, row }: WordRow): void {
    const [name, text] = [nameOf(language, word), `${JSON.stringify(row)}\n`];
    this.languages.add(language);
    this.#waiting.set(name, (this.#waiting.get(name) ?? '') + text);
    this.#size += name.length + text.length;
    if (this.#size > MOST_WAITING) this.flush();
  }

  flush(): void {
    const g = this.transaction.createGraph(this.graph);
    for (const [name, text] of this.#waiting) {
      if (this.transaction.appendAttachment(g, name, text) <= MOST_FOR_A_WORD) continue;
      const word = name.split(' ').slice(2).join(' ');
      throw faultAt(
        'limit',
        this.file,
        undefined,
        `the rows of "${word}" take more than ${MOST_FOR_A_WORD / MIB} MiB.`,
      );
    }
    this.#waiting.clear();
    this.#size = 0;
  }
}

export function servesLanguage({ languages }: StoredSupplement, tag: string): boolean {
  return rowLanguagesFor(baseLanguage(tag)).some((language) => languages.includes(language));
}

/** Gives the rows that are about an entry of a lexicon in this language. */
export function rowFinder(
  store: Store,
  supplement: StoredSupplement,
  tag: string,
): (word: EntryFacts) => SupplementRow[] {
  const languages = rowLanguagesFor(baseLanguage(tag)).filter((one) => supplement.languages.includes(one));
  return (word) =>
    languages.flatMap((language) => {
      const lines =
        store.attachment(supplement.key, nameOf(language, word.lemma))?.split('\n').slice(0, -1) ?? [];
      return selectRows(
        lines.map((line) => JSON.parse(line)),
        word,
        language,
      );
    });
}

function selectRows(all: SupplementRow[], { lemma, pos }: EntryFacts, language: string): SupplementRow[] {
  const isMarked = withoutMarks(lemma, language) !== lemma;
  const rows = all.filter(({ marked }) => !isMarked || !marked || hasSameMarks(marked, lemma));
  const own = rows.filter((row) => row.pos === pos || (pos === 't' && row.pos === 'x'));
  if (own.length > 0) return own;
  // A word list need not say what its words are, and then a word that can be only one thing is that.
  const isOpen = pos === 'u' || pos === 'x';
  if (isOpen && rows.every((row) => row.pos === rows[0]?.pos)) return rows;
  // Dictionaries of Chinese and Japanese disagree about parts of speech, but not about readings.
  if (!isOpen && language !== 'zh' && language !== 'ja') return [];
  return rows.flatMap(({ line, pos, kind, sounds }) =>
    sounds?.length ? { line, pos, kind, sounds, forms: [] } : [],
  );
}
