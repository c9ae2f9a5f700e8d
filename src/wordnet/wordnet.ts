import { isRefusal, LemongroveError } from '../base/errors.js';
import { DEFAULT_BASE, type Key } from '../rdf/keys.js';
import { basePos, type Pos } from '../rdf/parts-of-speech.js';
import type { Store } from '../store/store.js';
import { selectOneLexicon } from './lexicons/installed.js';
import { Repository } from './model/repository.js';
import { distinctResources } from './model/resource.js';
import { Sense } from './model/sense.js';
import { Synset } from './model/synset.js';
import { Word } from './model/word.js';
import type {
  Filter,
  LexiconFilter,
  MatchOptions,
  SearchOptions,
  SuggestOptions,
  SynsetSearchOptions,
  WordnetOptions,
} from './options.js';
import type { Lexicon, PlainObject } from './results.js';
import { listAll } from './search/listing.js';
import { findLemmas, lookUp } from './search/lookup.js';
import { findById, findByKey, findBySenseKey, findBySenseName, resolveRef } from './search/refs.js';
import type { Kinds, Listing, Match } from './search/results.js';
import { requirePos, SearchScope } from './search/scope.js';
import { complete, correct } from './search/suggest.js';
import { taxonomyDepth } from './taxonomy/hierarchy.js';
import {
  addTo,
  type CorpusOptions,
  findInformationContent,
  InformationContent,
  weighCorpus,
} from './taxonomy/information-content.js';
import type { LexiconGraph } from './triples/lexicon-graph.js';
import { findPlainObject } from './triples/plain-object.js';

/** Finds words, senses and synsets. Each call sees the store as it is then, whoever has changed it. */
export class Wordnet {
  readonly #store: Store;
  readonly #options: WordnetOptions;
  readonly #base: string;
  #whole: SearchScope | undefined;

  /** @internal */
  constructor(
    store: Store,
    { base = DEFAULT_BASE, ...options }: WordnetOptions & { base?: string | undefined } = {},
  ) {
    this.#store = store;
    this.#options = options;
    this.#base = base;
  }

  lexicons(filter: LexiconFilter = {}): Lexicon[] {
    return this.scope(filter).graphs.map(({ lexicon }) => lexicon);
  }

  /** The words that a text may stand for, each with the way in which it matched, exact matches first. */
  lookup(text: string, options: SearchOptions = {}): Match[] {
    return [...this.#lookUp(this.scope(options), text, options)];
  }

  /** The words that `lookup` finds, or without a form all words. */
  words(form?: string, options: SearchOptions = {}): Word[] {
    const scope = this.scope(options);
    if (form === undefined) return listAll(scope, 'word').slice();
    return this.#lookUp(scope, form, options).map(({ word }) => word);
  }

  senses(form?: string, options: SearchOptions = {}): Sense[] {
    if (form === undefined) return listAll(this.scope(options), 'sense').slice();
    return this.words(form, options).flatMap((word) => word.senses());
  }

  synsets(form?: string, options: SynsetSearchOptions = {}): Synset[] {
    const scope = this.scope(options);
    const { ili } = options;
    let found: Synset[] = [];
    if (form !== undefined)
      for (const { word } of this.#lookUp(scope, form, options)) found.push(...word.synsets());
    else if (ili !== undefined) found = scope.repository.synsetsOf(ili, scope.graphs);
    else return listAll(scope, 'synset').slice();
    return distinctResources(found).filter(
      (synset) =>
        (ili === undefined || synset.ili === ili) && (scope.pos === undefined || scope.hasPos(synset.pos)),
    );
  }

  /** The word with an id or IRI. */
  word(id: string, filter: LexiconFilter = {}): Word {
    return findById(this.scope(filter), id).find((found) => found instanceof Word) ?? notFound('word', id);
  }

  /** The sense with an id, IRI, sense key, or a name such as `dog.n.01.domestic_dog`. */
  sense(id: string, filter: LexiconFilter = {}): Sense {
    const scope = this.scope(filter);
    const sense = findById(scope, id).find((found) => found instanceof Sense);
    return sense ?? findBySenseKey(scope, id)[0] ?? findBySenseName(scope, id)[0] ?? notFound('sense', id);
  }

  /** The synset with an id, IRI, `dog.n.01`, `dog#1`, `dog#n#1`, sense key, offset or ILI id. */
  synset(ref: string, filter: LexiconFilter = {}): Synset {
    return resolveRef(this.scope(filter), ref);
  }

  /** @internal The same for a text that may be no ref at all. */
  findSynset(text: string, filter: LexiconFilter = {}): Synset | undefined {
    try {
      return this.synset(text, filter);
    } catch (error) {
      if (isRefusal(error)) return undefined;
      throw error;
    }
  }

  /** The lemmas of which a text is a form, by its language's rules or the lemmatizer that was given, sorted. */
  lemmatize(form: string, filter: Filter = {}): string[] {
    const scope = this.scope(filter);
    const { lemmatizer } = this.#options;
    const asWritten = lemmatizer ? [] : findLemmas(scope, form);
    const options = lemmatizer ? { normalize: false } : {};
    const found =
      asWritten.length > 0 ? asWritten : this.#lookUp(scope, form, options).map(({ word }) => word);
    return [...new Set(found.map(({ lemma }) => lemma))].sort();
  }

  /** Completions: a word for each lemma and language that starts with a text, common words first. */
  suggest(text: string, { limit = 10, ...filter }: SuggestOptions = {}): Word[] {
    const scope = this.scope(filter);
    return [...scope.remember(`suggest ${limit} ${text}`, () => complete(scope, text, limit))];
  }

  /** Words that are spelt nearly like a text, for when `lookup` finds nothing. */
  didYouMean(text: string, { limit = 5, ...filter }: SuggestOptions = {}): Word[] {
    const scope = this.scope(filter);
    return [...scope.remember(`correct ${limit} ${text}`, () => correct(scope, text, limit))];
  }

  /** All words, senses or synsets, of which only the slices that are asked for are read. */
  list<Kind extends keyof Kinds>(kind: Kind, filter: Filter = {}): Listing<Kinds[Kind]> {
    return listAll(this.scope(filter), kind);
  }

  /** The parts of speech in which a text is a word, each with its number of senses: `{ n: 7, v: 1 }`. */
  polysemy(form: string, options: SearchOptions = {}): Partial<Record<Pos, number>> {
    const counts: Partial<Record<Pos, number>> = {};
    for (const word of this.words(form, options)) addTo(counts, basePos(word.pos), word.senses().length);
    return counts;
  }

  /** Whether a text is a word, in the part of speech if one is given: `has('run', { pos: 'noun' })`. */
  has(form: string, options: SearchOptions = {}): boolean {
    return this.lookup(form, options).length > 0;
  }

  /** The synsets that have no hypernym. */
  roots(filter: Filter = {}): Synset[] {
    return this.synsets(undefined, filter).filter((synset) => synset.hypernyms().length === 0);
  }

  /** The synsets that have no hyponym. */
  leaves(filter: Filter = {}): Synset[] {
    return this.synsets(undefined, filter).filter((synset) => synset.hyponyms().length === 0);
  }

  /** The length of the longest hypernym path in a part of speech. */
  taxonomyDepth(pos: string, filter: LexiconFilter = {}): number {
    const [{ repository, graphs }, letter] = [this.scope(filter), requirePos(pos)];
    return Math.max(0, ...graphs.map((graph) => taxonomyDepth(repository, graph, letter)));
  }

  /** The weights that were added for a lexicon, or else those of its own counts; null if it has neither. */
  informationContent(lexicon: string): InformationContent | null {
    return findInformationContent(this.scope().repository, this.#graphOf(lexicon));
  }

  /** Information content from the tokens of a text, each of which is looked up in the lexicon. */
  computeInformationContent(
    lexicon: string,
    tokens: Iterable<string>,
    options: CorpusOptions = {},
  ): InformationContent {
    const graph = this.#graphOf(lexicon);
    const counts = new Map<string, number>();
    for (const token of tokens) counts.set(token, (counts.get(token) ?? 0) + 1);
    return new InformationContent(
      graph,
      weighCorpus(counts, (word) => this.synsets(word, { lexicon }), options),
    );
  }

  /** Any resource as a plain object, by its IRI or by the id of a lexicon, word, sense or synset. */
  describe(name: string): PlainObject {
    return findPlainObject(this.scope(), name) ?? notFound('resource', name);
  }

  /** @internal What a key names, once for each lexicon that describes it. */
  at(key: Key, filter: LexiconFilter = {}): (Word | Sense | Synset)[] {
    return findByKey(this.scope(filter), key);
  }

  /** @internal */
  wordAt(key: Key, filter: LexiconFilter = {}): Word | undefined {
    return this.at(key, filter).find((found) => found instanceof Word);
  }

  /** @internal */
  senseAt(key: Key, filter: LexiconFilter = {}): Sense | undefined {
    return this.at(key, filter).find((found) => found instanceof Sense);
  }

  /** @internal */
  synsetAt(key: Key, filter: LexiconFilter = {}): Synset | undefined {
    return this.at(key, filter).find((found) => found instanceof Synset);
  }

  /** @internal */
  scope(filter: Filter = {}): SearchScope {
    if (this.#whole?.repository.revision !== this.readRevision()) {
      const { lexicon, expand } = this.#options;
      this.#whole = new SearchScope(
        Repository.of(this.#store, { base: this.#base, lexicon, expand }),
        this.#options,
        {},
      );
    }
    const isNarrowed = (filter.lexicon ?? filter.lang ?? filter.pos) !== undefined;
    return isNarrowed ? new SearchScope(this.#whole.repository, this.#options, filter) : this.#whole;
  }

  /** @internal */
  protected readRevision(): string {
    return this.#store.revision;
  }

  #graphOf(lexicon: string): LexiconGraph {
    const [graph] = this.scope({ lexicon: selectOneLexicon(this.#store, lexicon).id }).graphs;
    return graph ?? notFound('lexicon', lexicon);
  }

  #lookUp(scope: SearchScope, text: string, options: MatchOptions): readonly Match[] {
    const {
      forms = this.#options.forms,
      normalize = this.#options.normalize,
      lemmatizer = this.#options.lemmatizer,
    } = options;
    const search = (): Match[] => lookUp(scope, text, { forms, normalize, lemmatizer });
    return lemmatizer
      ? search()
      : scope.remember(`lookup ${forms} ${normalize} ${lemmatizer} ${text}`, search);
  }
}

function notFound(kind: string, id: string): never {
  throw new LemongroveError('not-found', `There is no ${kind} "${id}".`);
}
