import type { Store } from '../../store/store.js';
import { type InstalledLexicon, listLexicons } from '../../wordnet/lexicons/installed.js';
import { readEntryFacts } from '../../wordnet/triples/entry-facts.js';
import type { AddedSupplement, Supplement } from './results.js';
import { rowFinder, servesLanguage } from './stored-rows.js';
import { listSupplements, type StoredSupplement } from './supplements.js';

export function summariseSupplements(store: Store): Supplement[] {
  return store.snapshot(() => listSupplements(store).map((supplement) => summarise(store, supplement)));
}

export function countMatches(store: Store, supplement: StoredSupplement): AddedSupplement {
  const lines = new LineSet();
  for (const { key, language } of lexiconsFor(store, supplement)) {
    const findRows = rowFinder(store, supplement, language);
    for (const word of readEntryFacts(store, key)) for (const { line } of findRows(word)) lines.add(line);
  }
  return { ...summarise(store, supplement), matched: lines.size, unmatched: supplement.rows - lines.size };
}

function summarise(store: Store, supplement: StoredSupplement): Supplement {
  const { id, format, languages, rows } = supplement;
  return {
    id,
    format,
    languages,
    rows,
    lexicons: lexiconsFor(store, supplement).map((lexicon) => lexicon.id),
  };
}

function lexiconsFor(store: Store, supplement: StoredSupplement): InstalledLexicon[] {
  return listLexicons(store).filter(({ language }) => servesLanguage(supplement, language));
}

/** One bit for each line, since millions may match. */
class LineSet {
  size = 0;
  readonly #blocks = new Map<number, Uint8Array>();

  add(line: number): void {
    const block = this.#blocks.get(line >>> 16) ?? new Uint8Array(2 ** 13);
    this.#blocks.set(line >>> 16, block);
    const [at, bit] = [(line & 0xffff) >> 3, 1 << (line & 7)];
    const byte = block[at] ?? 0;
    if ((byte & bit) === 0) this.size++;
    block[at] = byte | bit;
  }
}
