import { hash } from 'node:crypto';
import { TOPICS_GRAPH } from '../../decks/topics.js';
import type { Key } from '../../rdf/keys.js';
import { skos, wn } from '../../rdf/vocabulary.js';
import type { GraphInfo, Store } from '../../store/store.js';
import { COURSE_GRAPH } from '../../teaching/course/course-texts.js';
import { lexiconsIn } from '../../teaching/languages/lexicons.js';
import { readVocabularyParts } from '../../teaching/vocabulary/parts.js';
import type { WordClass } from '../../teaching/vocabulary/word-class.js';

export interface PoolName {
  name: string;
  parameters: unknown[];
}

export const digest = (value: unknown): string => hash('sha1', JSON.stringify(value)).slice(0, 24);

/** For one revision of a store, the version of each thing that pools are made from. A change leaves most as they were. */
export class Versions {
  readonly #known = new Map<string, string>();
  #graphs: GraphInfo[] | undefined;

  constructor(private readonly store: Store) {}

  /** Of a language's taught words in one class, or in all, with their levels, grammar, glosses and topics. */
  words(language: string, wordClass?: WordClass): string {
    return this.#once(`words ${language} ${wordClass}`, () => {
      const { shared, lists } = readVocabularyParts(this.store, language);
      const others = lists.filter(({ classes }) => wordClass && !classes.includes(wordClass));
      const lexicons = lexiconsIn(this.store, language)
        .map(({ key }) => key)
        .filter((key) => !others.some(({ list }) => list === key));
      return [
        shared,
        lists.flatMap((part) => (others.includes(part) ? [] : part.version)),
        this.#stamps(
          ({ key, owner }) => [COURSE_GRAPH, TOPICS_GRAPH].includes(key) || lexicons.includes(owner ?? key),
        ),
      ];
    });
  }

  deck(deck: Key): string {
    return this.#once(`deck ${deck}`, () => [
      this.#stamps(({ key }) => key === deck),
      this.#stating(skos('exactMatch')),
    ]);
  }

  parts(): string {
    return this.#once('parts', () => this.#stating(wn('mero_part'), wn('holo_part'), skos('exactMatch')));
  }

  /** Of one of the pools in `TASKS`. */
  pool({ name, parameters }: PoolName): string {
    const [first = '', second, third] = parameters as [string?, string?, WordClass?];
    if (name === 'parts') return this.parts();
    if (name === 'topics') return digest(this.#stamps(({ key }) => key === TOPICS_GRAPH));
    if (name === 'deckTerms') return this.deck(first);
    if (name === 'deckWords' || name === 'deckCandidates')
      return this.deck(first) + this.words(second ?? '', third);
    if (name === 'nouns' || name === 'verbs') return this.words(first, name === 'nouns' ? 'noun' : 'verb');
    return this.words(first, second as WordClass);
  }

  #stating(...predicates: Key[]): string[] {
    const graphs = predicates.flatMap((predicate) => this.store.graphsWith(predicate));
    return this.#stamps(({ key }) => graphs.includes(key));
  }

  #stamps(isWanted: (graph: GraphInfo) => boolean): string[] {
    this.#graphs ??= this.store.graphs();
    return this.#graphs.filter(isWanted).map(({ key, modified }) => `${key} ${modified}`);
  }

  #once(name: string, read: () => unknown): string {
    const version = this.#known.get(name) ?? digest(read());
    this.#known.set(name, version);
    return version;
  }
}
