import { primaryLanguage } from '../../languages/language-data.js';
import { DEFAULT_BASE, type Key } from '../../rdf/keys.js';
import { wn } from '../../rdf/vocabulary.js';
import { PreparedSelect, type Solution } from '../../sparql/prepared.js';
import type { Store } from '../../store/store.js';
import { findForms } from '../../wordnet/indexes/search-index.js';
import { listLexicons } from '../../wordnet/lexicons/installed.js';
import { Repository } from '../../wordnet/model/repository.js';
import { englishWordnets, lexiconsIn } from '../languages/lexicons.js';

export interface Meaning {
  sense: Key;
  concept: Key;
  synset: Key;
  /** False where only the accents or the case make it the same word. */
  isSameSpelling: boolean;
}

const RELATIONS = ['hypernym', 'hyponym', 'similar', 'mero_part', 'holo_part'].map(wn);

/** The lexicons whose relations hold for a language's words: the English ones and its own, or else any. */
export function taxonomiesFor(store: Store, language: string): Key[] {
  const english = englishWordnets(store);
  const related = (english.length > 0 ? lexiconsIn(store, language) : listLexicons(store))
    .map(({ key }) => key)
    .filter((key) => RELATIONS.some((relation) => store.predicateCounts(key).has(relation)));
  return [...new Set([...english, ...related])];
}

/** Finds all that a spelling can mean in one language, in any part of speech and any lexicon. */
export class MeaningFinder {
  readonly #repository: Repository;
  readonly #select: PreparedSelect<Solution<'sense' | 'synset', 'ili'>>;
  readonly #taxonomies: readonly Key[];
  readonly #english: readonly Key[];
  readonly #meanings = new Map<string, Meaning[]>();
  readonly #synsets = new Map<Key, Key[][]>();

  constructor(
    private readonly store: Store,
    private readonly language: string,
    private readonly matched: ReadonlyMap<Key, Key>,
  ) {
    this.#repository = new Repository(store, { base: DEFAULT_BASE });
    this.#select = new PreparedSelect(store, 'teaching/queries/meanings');
    this.#taxonomies = taxonomiesFor(store, language);
    this.#english = englishWordnets(store);
  }

  meaningsOf(text: string): Meaning[] {
    const meanings = this.#meanings.get(text) ?? this.#readMeanings(text);
    this.#meanings.set(text, meanings);
    return meanings;
  }

  #readMeanings(text: string): Meaning[] {
    return findForms(this.#repository, text)
      .filter(({ isLemma, graph }) => isLemma && this.#isInLanguage(graph))
      .flatMap((form) =>
        this.#select.all({ entry: form.entry }).map(({ sense, synset, ili }) => ({
          sense,
          synset,
          concept: ili ?? this.matched.get(synset) ?? synset,
          isSameSpelling: form.text === text,
        })),
      );
  }

  /** The synsets that carry a meaning's relations. Languages meet in the English one, or else in the concept. */
  synsetsFor({ concept, synset }: Pick<Meaning, 'concept' | 'synset'>): Key[] {
    // Most senses are English ones, beside one English wordnet.
    const [only] = this.#english;
    if (only && this.#taxonomies.length === 1 && this.#repository.minterOf(synset)?.lexicon.key === only)
      return [synset];
    let found = this.#synsets.get(concept);
    if (found === undefined) {
      found = this.#taxonomies.map((lexicon) => this.store.subjects(wn('ili'), concept, lexicon));
      this.#synsets.set(concept, found);
    }
    // The English wordnets come first among the taxonomies.
    const isInEnglish = found.slice(0, this.#english.length).some(({ length }) => length > 0);
    return isInEnglish ? found.flat() : [...new Set([concept, synset, ...found.flat()])];
  }

  #isInLanguage(graph: Key): boolean {
    return primaryLanguage(this.#repository.graphOf(graph)?.lexicon.language ?? '') === this.language;
  }
}
